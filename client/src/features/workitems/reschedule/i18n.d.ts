interface Translations {
  reschedule: typeof import('@/i18n/en/reschedule.json');
}
