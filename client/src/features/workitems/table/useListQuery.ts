import { useUrlState } from '@/lib';
import type { Sort } from '@/ui/table';

const SORT_KEYS = ['title', 'status', 'start_date', 'end_date'] as const;
const ORDERS = ['asc', 'desc'] as const;

/** The table's search and order, which live in the address. */
export function useListQuery() {
  const [search, setSearch] = useUrlState('q', '');
  const [sortBy, setSortBy] = useUrlState('sort', 'start_date', SORT_KEYS);
  const [sortOrder, setSortOrder] = useUrlState('order', 'asc', ORDERS);

  return {
    search,
    setSearch,
    query: { q: search.trim() || undefined, sortBy, sortOrder },
    sort: { by: sortBy, descending: sortOrder === 'desc' },
    setSort: ({ by, descending }: Sort) => {
      setSortBy(SORT_KEYS.find((key) => key === by) ?? null);
      setSortOrder(descending ? 'desc' : 'asc');
    },
  };
}
