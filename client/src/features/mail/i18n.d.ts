interface Translations {
  mail: typeof import('@/i18n/en/mail.json');
}
