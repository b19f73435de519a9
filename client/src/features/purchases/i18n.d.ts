interface Translations {
  purchases: typeof import('@/i18n/en/purchases.json');
}
