interface Translations {
  documents: typeof import('@/i18n/en/documents.json');
}
