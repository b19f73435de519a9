import { useMemo } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import type { Option } from '../fields/Options';
import type { Column, Sort } from './columns';

export interface Filter<Id extends string = string> {
  /** Its parameter in the address. */
  id: Id;
  label: string;
  options: readonly Option[];
}

interface Definition<Row, FilterId extends string> {
  /** The first one names the row, and cannot be hidden. */
  columns: Column<Row>[];
  filters?: Filter<FilterId>[];
  defaultSort: Sort;
}

export type ListState<Row> = ReturnType<typeof useList<Row, string>>;

/** A list's search, filters, order and chosen columns. They live in the address, so any component may ask for them. */
export function useList<Row, FilterId extends string = never>(definition: Definition<Row, FilterId>) {
  const { columns, filters = [], defaultSort } = definition;
  const [params] = useSearchParams();
  const navigate = useNavigate();

  function write(changes: Record<string, string | null>) {
    const next = new URLSearchParams(params);
    for (const [key, value] of Object.entries(changes)) {
      if (value === null) next.delete(key);
      else next.set(key, value);
    }
    void navigate({ search: next.toString() }, { replace: true, preventScrollReset: true });
  }

  const search = params.get('q') ?? '';
  const chosen: Partial<Record<FilterId, string>> = {};
  for (const { id } of filters) {
    const value = params.get(id);
    if (value) chosen[id] = value;
  }
  const sort: Sort = {
    by: columns.find(({ id, sortable }) => sortable && id === params.get('sort'))?.id ?? defaultSort.by,
    descending: params.has('order') ? params.get('order') === 'desc' : defaultSort.descending,
  };

  const hideable = columns.slice(1).filter(({ hideHeader }) => !hideHeader);
  const usual = hideable.filter(({ hidden }) => !hidden).map(({ id }) => id);
  const columnIds = params.get('columns');
  const shownColumns = useMemo(() => {
    if (columnIds === null) return columns.filter(({ hidden }) => !hidden);
    const ids = columnIds.split(',');
    return columns.filter(({ id, hideHeader }, index) => index === 0 || hideHeader === true || ids.includes(id));
  }, [columns, columnIds]);

  return {
    columns,
    hideable,
    shownColumns,
    filters: filters as Filter[],
    search,
    /** The value of each filter that is set. It comes from the address, so it need not be among the options. */
    chosen,
    sort,
    isFiltered: search.trim() !== '' || Object.keys(chosen).length > 0,
    setSearch: (text: string) => write({ q: text || null }),
    setFilter: (id: string, value: string | null) => write({ [id]: value }),
    showAll: () => write(Object.fromEntries(['q', ...filters.map(({ id }) => id)].map((key) => [key, null]))),
    setSort: ({ by, descending }: Sort) =>
      write({
        sort: by === defaultSort.by ? null : by,
        order: descending === defaultSort.descending ? null : descending ? 'desc' : 'asc',
      }),
    setColumns(ids: string[]) {
      const listed = hideable.flatMap(({ id }) => (ids.includes(id) ? [id] : [])).join();
      write({ columns: listed === usual.join() ? null : listed });
    },
  };
}
