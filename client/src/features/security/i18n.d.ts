interface Translations {
  security: typeof import('@/i18n/en/security.json');
}
