interface Translations {
  financing: typeof import('@/i18n/en/financing.json');
}
