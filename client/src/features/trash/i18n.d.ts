interface Translations {
  trash: typeof import('@/i18n/en/trash.json');
}
