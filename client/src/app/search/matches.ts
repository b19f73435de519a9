import { foldForSearch } from '@/lib';

/** Each word, followed by what it means if "ue" stands for "ü", as the server reads it. */
export const spellingsOf = (query: string): string[][] =>
  (foldForSearch(query).match(/\S+/g) ?? []).map((word) => {
    const short = word.replace(/([aou])e/g, '$1');
    return short.length < 3 ? [word] : [word, short];
  });

/** Cuts a text into parts of which every second one is a match. */
export function splitAtMatches(text: string, query: string): string[] {
  const letters = text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
  const folded = letters.map(foldForSearch);
  // Folding changes lengths: "ß" becomes "ss".
  const letterAt = folded.flatMap((key, letter) => Array<number>(key.length).fill(letter));
  const key = folded.join('');
  const matched = new Set<number>();
  for (const spellings of spellingsOf(query)) {
    const word = spellings.find((spelling) => key.includes(spelling));
    if (!word) continue;
    const start = key.indexOf(word);
    letterAt.slice(start, start + word.length).forEach((letter) => matched.add(letter));
  }

  const parts = [''];
  letters.forEach((letter, place) => {
    const isInMatch = parts.length % 2 === 0;
    parts.push((matched.has(place) === isInMatch ? (parts.pop() ?? '') : '') + letter);
  });
  return parts;
}

export const matchesAmount = (amount: number, query: string): boolean =>
  query
    .split(/\s+/)
    .map((word) => word.replace(/[€$£.,']/g, ''))
    .some((digits) => /^\d+$/.test(digits) && amount.toFixed(2).replace('.', '').includes(digits));
