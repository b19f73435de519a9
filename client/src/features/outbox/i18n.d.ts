interface Translations {
  outbox: typeof import('@/i18n/en/outbox.json');
}
