interface Translations {
  site: typeof import('@/i18n/en/site.json');
}
