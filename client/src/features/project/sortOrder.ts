export interface Sorted {
  id: string;
  sortOrder: number;
}

/** The sort order that puts a new entry at the end of a list. */
export const afterLast = (entries: readonly Sorted[]) => Math.max(-1, ...entries.map(({ sortOrder }) => sortOrder)) + 1;

/** The sort orders to save so that an entry stands at `index`. The stored ones may be equal, or have gaps. */
export function moveTo(entries: readonly Sorted[], entry: Sorted, index: number): Sorted[] {
  return entries
    .filter(({ id }) => id !== entry.id)
    .toSpliced(index, 0, entry)
    .flatMap(({ id, sortOrder }, place) => (sortOrder === place ? [] : [{ id, sortOrder: place }]));
}
