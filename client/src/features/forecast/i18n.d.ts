interface Translations {
  forecast: typeof import('@/i18n/en/forecast.json');
}
