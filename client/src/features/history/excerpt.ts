const LONGEST = 80;
const LEAD_IN = 25;

const lettersOf = (text: string) => Array.from(text.trim().replace(/\s+/g, ' '));

/** A text on one line. Of a long one, the part where it begins to differ from its other version, if it has one. */
export function excerpt(text: string, otherVersion = ''): string {
  const letters = lettersOf(text);
  if (letters.length <= LONGEST) return letters.join('');
  const others = lettersOf(otherVersion);
  const difference = letters.findIndex((letter, position) => letter !== others[position]);
  const shared = difference < 0 ? letters.length : difference;
  const start = shared < 2 * LEAD_IN ? 0 : shared - LEAD_IN;
  const end = start + LONGEST;
  return `${start > 0 ? '…' : ''}${letters.slice(start, end).join('').trim()}${end < letters.length ? '…' : ''}`;
}
