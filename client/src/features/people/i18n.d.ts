interface Translations {
  people: typeof import('@/i18n/en/people.json');
}
