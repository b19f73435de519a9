interface Translations {
  backups: typeof import('@/i18n/en/backups.json');
}
