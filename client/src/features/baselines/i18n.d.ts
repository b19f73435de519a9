interface Translations {
  baselines: typeof import('@/i18n/en/baselines.json');
}
