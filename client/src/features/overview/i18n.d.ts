interface Translations {
  attention: typeof import('@/i18n/en/attention.json');
  overview: typeof import('@/i18n/en/overview.json');
}
