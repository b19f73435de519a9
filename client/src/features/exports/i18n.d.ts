interface Translations {
  exports: typeof import('@/i18n/en/exports.json');
}
