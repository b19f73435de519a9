interface Translations {
  agenda: typeof import('@/i18n/en/agenda.json');
}
