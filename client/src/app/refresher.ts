import type { Query, QueryClient } from '@tanstack/react-query';

const GATHER_MS = 250;

/**
 * Brings the query cache up to date after the server's data has changed. It waits a moment and then leaves out what has
 * been asked for since. So a burst of changes costs one request a query, and one's own change, which is announced
 * before it is answered and then refreshes what it affects, does not fetch that twice.
 */
export function createRefresher(queryClient: QueryClient) {
  const cache = queryClient.getQueryCache();
  const outdated = new Set<unknown>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  const unsubscribe = cache.subscribe((event) => {
    const asksAnew = event.type === 'updated' && event.action.type === 'fetch' && !event.action.meta?.fetchMore;
    if (asksAnew || event.type === 'removed') outdated.delete(event.query);
  });

  function refresh() {
    // An answer that is on its way may be older than the change. Its query has its turn once it has arrived.
    const idle = cache.findAll({ fetchStatus: 'idle', predicate: (query) => outdated.has(query) });
    idle.forEach((query) => outdated.delete(query));
    const due = new Set(idle.filter((query) => !isSetAside(query)));
    void queryClient.invalidateQueries({ predicate: (query) => due.has(query) });
    timer = outdated.size > 0 ? setTimeout(refresh, GATHER_MS) : undefined;
  }

  return {
    dataChanged() {
      cache.getAll().forEach((query) => outdated.add(query));
      timer ??= setTimeout(refresh, GATHER_MS);
    },
    stop() {
      unsubscribe();
      clearTimeout(timer);
      return { hadWorkLeft: outdated.size > 0 };
    },
  };
}

/** Marked as stale already, but not fetched on purpose, like a deleted record whose panel is about to close. */
const isSetAside = ({ state }: Query) => state.isInvalidated && state.status === 'success';
