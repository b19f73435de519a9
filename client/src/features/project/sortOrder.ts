/** The sort order that puts a new entry at the end of a list. */
export const afterLast = (entries: readonly { sortOrder: number }[]) =>
  Math.max(-1, ...entries.map(({ sortOrder }) => sortOrder)) + 1;
