interface Translations {
  importing: typeof import('@/i18n/en/importing.json');
}
