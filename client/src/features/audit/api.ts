import { useInfiniteQuery } from '@tanstack/react-query';
import { api, distinct, PAGING, unwrap } from '@/lib';

/** Newest first. */
export const useAuditLog = (userId: string | undefined) =>
  useInfiniteQuery({
    queryKey: ['project', 'audit-log', userId],
    queryFn: ({ pageParam: page }) =>
      unwrap(api.GET('/api/audit-log', { params: { query: { userId, page, pageSize: 50 } } })),
    ...PAGING,
    select: ({ pages }) => distinct(pages.flatMap(({ items }) => items)),
    staleTime: 0,
  });
