import { CriticalIcon, StatusIcon } from '@/features/workitems';
import styles from './GanttChart.module.css';
import type { Layout } from './model/layout';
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
          className={styles.name}
          style={{ top: row.index * rowHeight, height: rowHeight }}
          title={row.title}
          data-status={row.kind === 'work' ? row.item.status : undefined}
          data-hovered={row === hovered || undefined}
          data-selected={row === selected || undefined}
          onClick={() => onOpen(row)}
        >
          {row.kind === 'work' && <StatusIcon status={row.item.status} />}
          <span>{row.title}</span>
          {row.critical && <CriticalIcon />}
        </div>
      ))}
    </div>
  );
}
