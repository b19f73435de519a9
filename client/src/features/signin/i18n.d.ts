interface Translations {
  signin: typeof import('@/i18n/en/signin.json');
}
