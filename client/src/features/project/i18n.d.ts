interface Translations {
  project: typeof import('@/i18n/en/project.json');
}
