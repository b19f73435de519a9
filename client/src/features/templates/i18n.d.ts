interface Translations {
  templates: typeof import('@/i18n/en/templates.json');
}
