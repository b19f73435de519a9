import type { FocusEvent, KeyboardEvent, Ref } from 'react';
import { barBox, type Layout } from '../model/layout';
import type { Row } from '../model/rows';
import { useRowWords } from '../useRowWords';
import styles from './layers.module.css';
import { RowMark } from './RowMark';

/** A short bar can still be hit with a finger. */
const MIN_TARGET_WIDTH = 32;
const RING_GAP = 3;

interface Props {
  layout: Layout;
  rows: Row[];
  selected: Row | undefined;
  tabStop: Row | undefined;
  tabStopRef: Ref<SVGGElement>;
  onFocus: (event: FocusEvent, row: Row) => void;
  onOpen: (row: Row) => void;
}

export function BarLayer({ layout, rows, selected, tabStop, tabStopRef, onFocus, onOpen }: Props) {
  const { describe } = useRowWords();

  function openByKey(event: KeyboardEvent, row: Row) {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    onOpen(row);
  }

  return rows.map((row) => {
    const box = barBox(layout, row);
    const { left, top, right, bottom } = box;
    const [width, height] = [right - left, bottom - top];
    const targetWidth = Math.max(width, MIN_TARGET_WIDTH);
    return (
      <g
        key={row.id}
        ref={row === tabStop ? tabStopRef : undefined}
        role="button"
        data-bar={row.id}
        tabIndex={row === tabStop ? 0 : -1}
        aria-label={describe(row)}
        aria-expanded={row.kind === 'group' ? !row.isCollapsed : undefined}
        aria-current={row === selected || undefined}
        className={styles.bar}
        onFocus={(event) => onFocus(event, row)}
        onKeyDown={(event) => openByKey(event, row)}
        onClick={() => onOpen(row)}
      >
        <rect
          x={left + (width - targetWidth) / 2}
          y={row.index * layout.rowHeight}
          width={targetWidth}
          height={layout.rowHeight}
          fill="transparent"
        />
        <RowMark row={row} box={box} />
        <rect
          className={styles.focusRing}
          x={left - RING_GAP}
          y={top - RING_GAP}
          width={width + 2 * RING_GAP}
          height={height + 2 * RING_GAP}
          rx={2 * RING_GAP}
        />
      </g>
    );
  });
}
