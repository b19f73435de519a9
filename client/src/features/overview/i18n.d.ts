interface Translations {
  overview: typeof import('@/i18n/en/overview.json');
}
