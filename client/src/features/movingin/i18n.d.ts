interface Translations {
  movingIn: typeof import('@/i18n/en/movingIn.json');
}
