interface Translations {
  settings: typeof import('@/i18n/en/settings.json');
}
