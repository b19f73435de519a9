interface Translations {
  defects: typeof import('@/i18n/en/defects.json');
}
