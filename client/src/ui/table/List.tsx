import { useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useIsPhone } from '@/lib';
import { Button } from '../Button';
import { Checkbox } from '../fields/Checkbox';
import { ErrorState, Loading } from '../QueryView';
import { useIsReadOnly } from '../readOnly';
import type { Bulk } from './bulk';
import { BulkBar } from './BulkBar';
import type { Column } from './columns';
import { DataTable } from './DataTable';
import { FilterChips } from './Filters';
import styles from './List.module.css';
import type { ListState } from './useList';
import { useSelection } from './useSelection';

/** What the list needs of a query. The last three come with one that loads page by page. */
interface Source {
  error: unknown;
  isFetching: boolean;
  refetch: () => unknown;
  hasNextPage?: boolean;
  isFetchNextPageError?: boolean;
  fetchNextPage?: (options: { cancelRefetch: boolean }) => unknown;
}

interface Props<Row> {
  label: string;
  list: ListState<Row>;
  query: Source;
  /** Filtered and sorted; undefined until they have loaded. */
  rows: Row[] | undefined;
  /** Where there are more than have been loaded. */
  totalRows?: number;
  /** What a phone shows in place of the columns, usually a `CompactRow`. */
  compactRow: (row: Row) => ReactNode;
  /** This row is marked and brought into view. */
  activeId?: string;
  /** A click on a row outside its controls. For the keyboard, a cell must hold a link that does the same. */
  onOpen?: (row: Row) => void;
  /** With it, rows can be selected. */
  bulk?: Bulk<Row>;
  /** Stands in for the table while there are no records at all. */
  empty?: ReactNode;
  /** Stays below the table, such as a row for adding. */
  children?: ReactNode;
}

/** The list that all kinds of record share, for a `Page` that has `fill`. Its controls are a `ListToolbar`. */
export function List<Row extends { id: string }>({
  list,
  query,
  rows,
  bulk: offered,
  empty,
  children,
  ...table
}: Props<Row>) {
  const { t } = useTranslation();
  const isPhone = useIsPhone();
  const bulk = useIsReadOnly() ? undefined : offered;
  const selection = useSelection(rows ?? []);
  // A phone has no room for a box in every row until one is wanted.
  const [isSelecting, setSelecting] = useState(false);
  const totalRows = table.totalRows ?? rows?.length ?? 0;
  const isBlank = rows?.length === 0 && !list.isFiltered && empty !== undefined;
  const loadMore = () => query.fetchNextPage?.({ cancelRefetch: false });

  const selectAll = (
    <Checkbox label={t('list.selectAll')} hideLabel={!isPhone} value={selection.isAll} onChange={selection.setAll} />
  );
  const selector: Column<Row> | undefined = bulk && {
    id: 'selected',
    header: t('list.selection'),
    headerControl: selectAll,
    width: '2.25rem',
    cell: (row) => (
      <Checkbox
        label={t('list.select', { name: bulk.nameOf(row) })}
        hideLabel
        value={selection.has(row)}
        onChange={(isSelected) => selection.set(row, isSelected)}
      />
    ),
  };

  function finish(left: Row[]) {
    selection.selectOnly(left);
    setSelecting(left.length > 0);
  }

  return (
    <div className={styles.list} data-blank={isBlank || undefined}>
      {(list.isFiltered || (isPhone && bulk && totalRows > 0)) && (
        <div className={styles.summary}>
          <FilterChips list={list} />
          {isPhone && isSelecting ? selectAll : rows && <p role="status">{t('list.count', { count: totalRows })}</p>}
          {isPhone && bulk && totalRows > 0 && (
            <Button
              size="sm"
              variant="ghost"
              className={styles.selectMode}
              onPress={() => (isSelecting ? finish([]) : setSelecting(true))}
            >
              {t(isSelecting ? 'list.done' : 'list.startSelecting')}
            </Button>
          )}
        </div>
      )}
      {!rows ? (
        <Waiting query={query} />
      ) : isBlank ? (
        empty
      ) : (
        <DataTable
          {...table}
          columns={selector ? [selector, ...list.shownColumns] : list.shownColumns}
          compactRow={(row) => (
            <div className={styles.compact}>
              {isSelecting && selector?.cell(row)}
              {table.compactRow(row)}
            </div>
          )}
          rows={rows}
          totalRows={totalRows}
          onLoadMore={query.hasNextPage && !query.isFetching && !query.isFetchNextPageError ? loadMore : undefined}
          sort={list.sort}
          onSortChange={list.setSort}
          viewKey={JSON.stringify([table.label, list.search, list.chosen, list.sort])}
        >
          {rows.length === 0 && list.isFiltered && (
            <p className={styles.note}>
              {t('list.noMatch')}
              <Button onPress={list.showAll}>{t('list.showAll')}</Button>
            </p>
          )}
          {query.hasNextPage && (
            <p className={styles.note}>
              {t(query.isFetchNextPageError ? 'list.moreFailed' : 'list.loadingMore')}
              {query.isFetchNextPageError && <Button onPress={loadMore}>{t('actions.retry')}</Button>}
            </p>
          )}
        </DataTable>
      )}
      {bulk && <BulkBar bulk={bulk} rows={selection.rows} totalRows={totalRows} onFinished={finish} />}
      <div hidden={selection.rows.length > 0}>{children}</div>
    </div>
  );
}

const Waiting = ({ query }: { query: Source }) =>
  query.error ? <ErrorState error={query.error} onRetry={() => query.refetch()} /> : <Loading />;
