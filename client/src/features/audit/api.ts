import { useInfiniteQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';

/** Newest first. */
export const useAuditLog = (userId: string | undefined) =>
  useInfiniteQuery({
    queryKey: ['project', 'audit-log', userId],
    queryFn: ({ pageParam: page }) =>
      unwrap(api.GET('/api/audit-log', { params: { query: { userId, page, pageSize: 50 } } })),
    initialPageParam: 1,
    getNextPageParam: ({ pagination: { page, totalPages } }) => (page < totalPages ? page + 1 : undefined),
    // An entry made between two pages pushes one that is already here onto the next.
    select: ({ pages }) => [...new Map(pages.flatMap(({ items }) => items).map((item) => [item.id, item])).values()],
    staleTime: 0,
  });
