import { useState } from 'react';

/** The ticked rows. One that a filter hides does not count, so that nothing is changed unseen. */
export function useSelection<Row extends { id: string }>(rows: Row[]) {
  const [ids, setIds] = useState<ReadonlySet<string>>(new Set());
  const selected = rows.filter(({ id }) => ids.has(id));
  const selectOnly = (kept: Row[]) => setIds(new Set(kept.map(({ id }) => id)));

  return {
    rows: selected,
    isAll: selected.length > 0 && selected.length === rows.length,
    has: (row: Row) => ids.has(row.id),
    set: (row: Row, isSelected: boolean) =>
      selectOnly(isSelected ? [...selected, row] : selected.filter(({ id }) => id !== row.id)),
    setAll: (isSelected: boolean) => selectOnly(isSelected ? rows : []),
    selectOnly,
  };
}
