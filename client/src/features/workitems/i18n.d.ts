interface Translations {
  workitems: typeof import('@/i18n/en/workitems.json');
}
