interface Translations {
  contractor: typeof import('@/i18n/en/contractor.json');
}
