interface Translations {
  settings: typeof import('@/i18n/en/settings.json');
  signOn: typeof import('@/i18n/en/signOn.json');
}
