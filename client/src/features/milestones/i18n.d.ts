interface Translations {
  milestones: typeof import('@/i18n/en/milestones.json');
}
