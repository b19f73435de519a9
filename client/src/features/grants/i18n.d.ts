interface Translations {
  grants: typeof import('@/i18n/en/grants.json');
}
