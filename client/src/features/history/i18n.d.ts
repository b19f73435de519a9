interface Translations {
  history: typeof import('@/i18n/en/history.json');
}
