interface Translations {
  invoices: typeof import('@/i18n/en/invoices.json');
}
