interface Translations {
  photos: typeof import('@/i18n/en/photos.json');
}
