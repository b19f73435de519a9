interface Translations {
  search: typeof import('@/i18n/en/search.json');
}
