interface Translations {
  diary: typeof import('@/i18n/en/diary.json');
}
