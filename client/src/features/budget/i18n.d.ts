interface Translations {
  budget: typeof import('@/i18n/en/budget.json');
}
