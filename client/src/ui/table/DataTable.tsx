import { functionalUpdate, useTable } from '@tanstack/react-table';
import { useMemo, type MouseEvent, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useIsPhone } from '@/lib';
import { features, gridTracks, toColumnDef, type Column, type Sort } from './columns';
import styles from './DataTable.module.css';
import { HeaderCell } from './HeaderCell';
import { useVirtualRows } from './useVirtualRows';

const ROW_HEIGHT = { desk: 37, phone: 61 };

interface Props<Row> {
  label: string;
  columns: Column<Row>[];
  /** What a phone shows in place of the columns, usually a `CompactRow`. */
  compactRow: (row: Row) => ReactNode;
  /** The rows loaded so far, filtered and sorted. */
  rows: Row[];
  totalRows: number;
  /** Called when the last rows come into view. Leave it out while there is nothing to load. */
  onLoadMore?: () => void;
  sort: Sort;
  onSortChange: (sort: Sort) => void;
  /** Tells one list, filter and order from another. Each keeps its own scroll position. */
  viewKey: string;
  /** This row is marked and brought into view. */
  activeId?: string;
  /** A click on a row outside its controls. For the keyboard, a cell must hold a link that does the same. */
  onOpen?: (row: Row) => void;
  /** Follows the last row: a note that nothing matches, or that more is loading. */
  children?: ReactNode;
}

/** A list of any length that scrolls within the height it is given. Only the rows in view are rendered. */
export function DataTable<Row extends { id: string }>(props: Props<Row>) {
  const { label, columns, compactRow, rows, totalRows, sort, activeId, onOpen } = props;
  const { t } = useTranslation();
  const isPhone = useIsPhone();
  const sorting = useMemo(() => [{ id: sort.by, desc: sort.descending }], [sort.by, sort.descending]);
  const table = useTable({
    features,
    data: rows,
    columns: useMemo(() => columns.map(toColumnDef), [columns]),
    state: { sorting },
    manualSorting: true,
    enableSortingRemoval: false,
    sortDescFirst: false,
    onSortingChange: (update) => {
      const [next] = functionalUpdate(update, sorting);
      if (next) props.onSortChange({ by: next.id, descending: next.desc });
    },
  });
  const { scroller, virtualizer, onRowFocus, onScroll } = useVirtualRows({
    ids: useMemo(() => rows.map((row) => row.id), [rows]),
    estimatedHeight: isPhone ? ROW_HEIGHT.phone : ROW_HEIGHT.desk,
    viewKey: props.viewKey,
    activeId,
    onNearEnd: props.onLoadMore,
  });
  const headerRows = isPhone ? 0 : 1;
  const hasTotals = rows.length > 0 && rows.length >= totalRows && columns.some(({ total }) => total !== undefined);
  const nameIndex = columns.findIndex(({ headerControl }) => !headerControl);
  const rowCount = headerRows + totalRows + Number(hasTotals);

  return (
    <div ref={scroller} className={styles.scroller} onScroll={onScroll}>
      <div role="table" aria-label={label} aria-rowcount={rowCount} style={isPhone ? undefined : gridTracks(columns)}>
        {!isPhone && (
          <div role="row" aria-rowindex={1} className={styles.header}>
            {columns.map((column) => (
              <HeaderCell
                key={column.id}
                column={column}
                sorted={table.getColumn(column.id)?.getIsSorted() ?? false}
                onSort={() => table.getColumn(column.id)?.toggleSorting()}
              />
            ))}
          </div>
        )}
        <div role="rowgroup" className={styles.body} style={{ height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ index, start }) => {
            const row = rows[index];
            return (
              row && (
                <div
                  key={row.id}
                  ref={virtualizer.measureElement}
                  role="row"
                  aria-rowindex={headerRows + index + 1}
                  aria-current={row.id === activeId || undefined}
                  data-index={index}
                  className={styles.row}
                  style={{ top: start }}
                  onFocus={() => onRowFocus(row.id)}
                  onClick={(event) => isOnBareRow(event) && onOpen?.(row)}
                >
                  {isPhone ? (
                    <div role="cell">{compactRow(row)}</div>
                  ) : (
                    <Cells columns={columns} contentOf={({ cell }) => cell(row)} />
                  )}
                </div>
              )
            );
          })}
        </div>
        {hasTotals && (
          <div role="row" aria-rowindex={rowCount} className={styles.totals}>
            {isPhone ? (
              <CompactTotals columns={columns} rows={rows} />
            ) : (
              <Cells
                columns={columns}
                contentOf={({ total }, index) => total?.(rows) ?? (index === nameIndex && t('list.total'))}
              />
            )}
          </div>
        )}
      </div>
      {props.children}
    </div>
  );
}

function Cells<Row>({
  columns,
  contentOf,
}: {
  columns: Column<Row>[];
  contentOf: (column: Column<Row>, index: number) => ReactNode;
}) {
  return columns.map((column, index) => {
    const content = contentOf(column, index);
    const text = typeof content === 'string' ? content : undefined;
    return (
      <div
        key={column.id}
        role="cell"
        className={styles.cell}
        data-align={column.align}
        data-editable={column.editable}
        data-optional={column.optional}
        data-text={text && true}
        title={text}
      >
        {content}
      </div>
    );
  });
}

function CompactTotals<Row>({ columns, rows }: { columns: Column<Row>[]; rows: Row[] }) {
  return (
    <div role="cell" className={styles.compactTotals}>
      {columns.map(
        ({ id, header, total }) =>
          total && (
            <span key={id}>
              {header}: {total(rows)}
            </span>
          ),
      )}
    </div>
  );
}

/** React also passes on clicks from a cell's pop-up, which lies outside the row. */
const isOnBareRow = ({ target, currentTarget }: MouseEvent) =>
  target instanceof Element &&
  currentTarget.contains(target) &&
  !target.closest('a, button, input, textarea, label, [role="group"]');
