import type { Preview } from '@cornerstone/contracts';
import { memo, useMemo } from 'react';
import { barBox, type Layout } from '../model/layout';
import type { Row, RowModel } from '../model/rows';
import styles from './editing.module.css';
import { rectOf } from './rectOf';

interface Props {
  layout: Layout;
  model: RowModel;
  /** Those in view. */
  rows: Row[];
  preview: Preview;
}

/** Where the bars would go. Their present places are dimmed, so that the eye reads the new plan. */
export const Ghosts = memo(function Ghosts({ layout, model, rows, preview }: Props) {
  const moved = useMemo(() => new Map(preview.moved.map((dates) => [dates.workItemId, dates])), [preview]);

  return rows.map((row) => {
    const dates = moved.get(row.id);
    if (!dates || row.kind !== 'work') return null;
    const span = model.spanOf(row.item, dates);
    return (
      <g key={row.id} data-ghost>
        <rect className={styles.veil} {...rectOf(barBox(layout, row), 1)} />
        <rect className={styles.ghost} {...rectOf(barBox(layout, { index: row.index, span }))} />
      </g>
    );
  });
});
