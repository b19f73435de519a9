interface Translations {
  app: typeof import('@/i18n/en/app.json');
}
