interface Translations {
  contacts: typeof import('@/i18n/en/contacts.json');
}
