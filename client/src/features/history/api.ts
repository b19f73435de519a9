import type { FieldChange, HistoryEntry } from '@cornerstone/contracts';
import { useInfiniteQuery } from '@tanstack/react-query';
import { api, PAGING, unwrap } from '@/lib';

/** A field's values can be of any type, which the generated contract does not say. */
export type Change = Omit<FieldChange, 'from' | 'to'> & { from?: unknown; to?: unknown };
export type Entry = Omit<HistoryEntry, 'changes'> & { changes: Change[] };
export type Subject = Pick<HistoryEntry, 'entityType' | 'entityId'>;

/** Any change may add to a history, so none refreshes it by name: the live updates do, and so does opening it. */
export const useHistory = (subject: Subject) =>
  useInfiniteQuery({
    queryKey: ['project', 'history', subject],
    queryFn: ({ pageParam: page }) =>
      unwrap(api.GET('/api/history', { params: { query: { ...subject, withParts: true, page, pageSize: 20 } } })),
    ...PAGING,
    select: ({ pages }) => pages.flatMap(({ items }) => items),
    staleTime: 0,
  });
