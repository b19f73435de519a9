import type { CostTree } from '@cornerstone/contracts';
import { useMemo } from 'react';
import { useDraft, useUrlState } from '@/lib';
import { useIsReadOnly } from '@/ui';
import { keysAbove, rowsOf, type TreeRow, type View } from './rows';

type Folding = Omit<View, 'editedLineId'> & { search: string };

/**
 * Which rows are open. The browser's tab remembers it for the way back from an invoice, while the address names the
 * line that is being edited, or an item to show.
 */
export function useFolding(tree: CostTree, search: string) {
  const [stored, store] = useDraft('budget.folding');
  const [itemId, setItemId] = useUrlState('item');
  const [editedLineId, setEditedLineId] = useUrlState('line');
  const isReadOnly = useIsReadOnly();

  const { folding, revealed } = useMemo(() => {
    const last = stored ? (JSON.parse(stored) as Folding) : undefined;
    const { chosen, allOpen } = last?.search === search ? last : { chosen: {}, allOpen: search !== '' };
    const revealed = [itemId, editedLineId].flatMap((id) => (id ? keysAbove(tree.groups, id) : []));
    const forced = Object.fromEntries(revealed.map((key) => [key, true]));
    return { revealed, folding: { search, allOpen, chosen: { ...chosen, ...forced } } };
  }, [stored, search, tree, itemId, editedLineId]);
  const rows = useMemo(
    () => rowsOf(tree, { ...folding, editedLineId }).filter(({ kind }) => !isReadOnly || kind !== 'newLine'),
    [tree, folding, editedLineId, isReadOnly],
  );

  function change(to: Partial<Folding>, lineId: string | null) {
    store(JSON.stringify({ ...folding, ...to }));
    if (itemId) setItemId(null);
    if (lineId !== editedLineId) setEditedLineId(lineId);
  }

  return {
    rows,
    /** The row that the address leads to. */
    target: rows.find((row) => (itemId ? row.kind === 'item' && row.item.id === itemId : row.key === editedLineId)),
    allOpen: folding.allOpen,
    toggleAll: () => change({ allOpen: !folding.allOpen, chosen: {} }, null),
    toggle: ({ kind, key, isOpen }: TreeRow) =>
      kind === 'line'
        ? change({}, isOpen ? null : key)
        : change({ chosen: { ...folding.chosen, [key]: !isOpen } }, revealed.includes(key) ? null : editedLineId),
  };
}
