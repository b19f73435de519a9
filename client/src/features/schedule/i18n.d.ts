interface Translations {
  schedule: typeof import('@/i18n/en/schedule.json');
}
