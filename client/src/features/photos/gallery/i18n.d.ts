interface Translations {
  gallery: typeof import('@/i18n/en/gallery.json');
}
