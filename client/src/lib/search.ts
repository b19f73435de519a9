export const foldForSearch = (text: string) =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');

/** Whether the text holds every word of the search, regardless of case and accents. */
export const matchesSearch = (text: string, search: string): boolean =>
  foldForSearch(search)
    .split(/\s+/)
    .every((word) => foldForSearch(text).includes(word));
