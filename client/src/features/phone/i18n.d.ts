interface Translations {
  phone: typeof import('@/i18n/en/phone.json');
}
