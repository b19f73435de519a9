interface Translations {
  starting: typeof import('@/i18n/en/starting.json');
}
