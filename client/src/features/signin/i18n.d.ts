interface Translations {
  joining: typeof import('@/i18n/en/joining.json');
  signin: typeof import('@/i18n/en/signin.json');
}
