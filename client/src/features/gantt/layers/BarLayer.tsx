import type { FocusEvent, KeyboardEvent, Ref } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { barBox, type Layout } from '../model/layout';
import type { Row, WorkRow } from '../model/rows';
import { BarShape } from './BarShape';
import styles from './layers.module.css';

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
  const describe = useDescription();

  function openByKey(event: KeyboardEvent, row: Row) {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    onOpen(row);
  }

  return rows.map((row) => {
    const { left, top, right, bottom } = barBox(layout, row);
    const [width, height] = [right - left, bottom - top];
    const targetWidth = Math.max(width, MIN_TARGET_WIDTH);
    return (
      <g
        key={row.id}
        ref={row === tabStop ? tabStopRef : undefined}
        role="button"
        data-bar={row.id}
        tabIndex={row === tabStop ? 0 : -1}
        aria-label={row.kind === 'work' ? describe(row) : row.title}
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
        {row.kind === 'work' && (
          <BarShape x={left} y={top} width={width} height={height} status={row.item.status} critical={row.critical} />
        )}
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

function useDescription() {
  const { t } = useTranslation(['gantt', 'workitems']);
  const format = useFormat();
  return ({ item, critical }: WorkRow) =>
    [item.title, format.dateRange(item.startDate, item.endDate), t(`workitems:status.${item.status}`)]
      .concat(critical ? t('critical') : [])
      .join(', ');
}
