interface Translations {
  gantt: typeof import('@/i18n/en/gantt.json');
}
