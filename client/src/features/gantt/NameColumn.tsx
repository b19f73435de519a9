import { ChevronDown, ChevronRight, Diamond, Truck } from 'lucide-react';
import { CriticalIcon, StatusIcon } from '@/features/workitems';
import styles from './GanttChart.module.css';
import type { Layout } from './model/layout';
import { toneOf } from './model/rowKinds';
import type { Row } from './model/rows';

interface Props {
  layout: Layout;
  rows: Row[];
  hovered: Row | undefined;
  selected: Row | undefined;
  onOpen: (row: Row) => void;
}

/** For eyes and pointers only: to the keyboard and to screen readers, the bars say and do the same. */
export function NameColumn({ layout: { rowHeight }, rows, hovered, selected, onOpen }: Props) {
  return (
    <div className={styles.names} aria-hidden>
      {rows.map((row) => (
        <div
          key={row.id}
          className={styles.place}
          style={{ top: row.index * rowHeight }}
          title={row.title}
          data-hovered={row === hovered || undefined}
          data-selected={row === selected || undefined}
          onClick={() => onOpen(row)}
        >
          <RowName row={row} height={rowHeight} />
        </div>
      ))}
    </div>
  );
}

export function RowName({ row, height }: { row: Row; height: number }) {
  return (
    <div className={styles.name} style={{ height }} data-kind={row.kind} data-tone={toneOf(row)}>
      <RowIcon row={row} />
      <span>{row.title}</span>
      {row.kind === 'group' ? <small>{row.size}</small> : row.critical && <CriticalIcon />}
    </div>
  );
}

function RowIcon({ row }: { row: Row }) {
  switch (row.kind) {
    case 'work':
      return <StatusIcon status={row.item.status} />;
    case 'milestone':
      return <Diamond className={styles.kind} fill="currentColor" />;
    case 'delivery':
      return <Truck className={styles.kind} />;
    case 'group':
      return row.isCollapsed ? <ChevronRight className={styles.kind} /> : <ChevronDown className={styles.kind} />;
  }
}
