import type { Sort } from './columns';

type Key = string | number | null | undefined;

/** Orders a list that is loaded whole, by the keys given for its columns. Rows without a value come last either way. */
export function sortRows<Row>(
  rows: readonly Row[],
  { by, descending }: Sort,
  locale: string,
  keys: Record<string, (row: Row) => Key>,
): Row[] {
  const keyOf = keys[by] ?? (() => null);
  const collator = new Intl.Collator(locale, { numeric: true });
  return [...rows].sort((one, other) => {
    const [a, b] = [keyOf(one) ?? null, keyOf(other) ?? null];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
    return descending ? -order : order;
  });
}
