interface Translations {
  ganttEditing: typeof import('@/i18n/en/ganttEditing.json');
}
