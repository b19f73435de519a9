import { ArrowDown, ArrowUp } from 'lucide-react';
import type { Column } from './columns';
import styles from './DataTable.module.css';

const DIRECTIONS = { asc: 'ascending', desc: 'descending' } as const;

interface Props<Row> {
  column: Column<Row>;
  sorted: 'asc' | 'desc' | false;
  onSort: () => void;
}

export function HeaderCell<Row>({ column, sorted, onSort }: Props<Row>) {
  const Arrow = sorted === 'desc' ? ArrowDown : ArrowUp;
  return (
    <div
      role="columnheader"
      className={styles.cell}
      data-align={column.align}
      data-optional={column.optional}
      aria-sort={sorted ? DIRECTIONS[sorted] : undefined}
    >
      {column.sortable ? (
        <button type="button" className={styles.sort} onClick={onSort}>
          {column.header}
          <Arrow aria-hidden />
        </button>
      ) : (
        (column.headerControl ?? (
          <span className={column.hideHeader ? 'visually-hidden' : undefined}>{column.header}</span>
        ))
      )}
    </div>
  );
}
