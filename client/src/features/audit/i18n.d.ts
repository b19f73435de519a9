interface Translations {
  audit: typeof import('@/i18n/en/audit.json');
}
