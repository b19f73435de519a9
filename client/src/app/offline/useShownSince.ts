import { notifyManager, useQueryClient } from '@tanstack/react-query';
import { useCallback, useSyncExternalStore } from 'react';

const ABOUT_THE_HOUSE = ['plan', 'budget', 'project', 'site'];

/** When the oldest of what the page shows was fetched, or null if it shows nothing. */
export function useShownSince(): number | null {
  const cache = useQueryClient().getQueryCache();
  const subscribe = useCallback((onChange: () => void) => cache.subscribe(notifyManager.batchCalls(onChange)), [cache]);
  return useSyncExternalStore(subscribe, () => {
    const times = cache
      .findAll({ type: 'active' })
      .filter(({ queryKey, state }) => ABOUT_THE_HOUSE.includes(String(queryKey[0])) && state.data !== undefined)
      .map(({ state }) => state.dataUpdatedAt);
    return times.length > 0 ? Math.min(...times) : null;
  });
}
