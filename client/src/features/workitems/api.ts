import type { Dependency, NewWorkItem, paths, WorkItemPatch } from '@cornerstone/contracts';
import { keepPreviousData, useInfiniteQuery, useQuery, useQueryClient } from '@tanstack/react-query';
import { useMemo } from 'react';
import { api, unwrap } from '@/lib';

export type WorkItemQuery = NonNullable<paths['/api/work-items']['get']['parameters']['query']>;

const PAGE_SIZE = 100;

const listWorkItems = (query: WorkItemQuery) => unwrap(api.GET('/api/work-items', { params: { query } }));

/** The whole plan with its dates, links and critical path. */
export const useTimeline = () =>
  useQuery({ queryKey: ['plan', 'timeline'], queryFn: () => unwrap(api.GET('/api/timeline')) });

export const useWorkItem = (id: string) =>
  useQuery({
    queryKey: ['plan', 'work-item', id],
    queryFn: () => unwrap(api.GET('/api/work-items/{id}', { params: { path: { id } } })),
  });

export const useWorkItemPages = (query: WorkItemQuery) =>
  useInfiniteQuery({
    queryKey: ['plan', 'work-items', query],
    queryFn: ({ pageParam }) => listWorkItems({ ...query, page: pageParam, pageSize: PAGE_SIZE }),
    initialPageParam: 1,
    getNextPageParam: ({ pagination: { page, totalPages } }) => (page < totalPages ? page + 1 : undefined),
    placeholderData: keepPreviousData,
    select: ({ pages }) => ({
      // An item that someone adds between two requests pushes another onto a second page.
      items: [...new Map(pages.flatMap((page) => page.items).map((item) => [item.id, item])).values()],
      total: pages.at(-1)?.pagination.totalItems ?? 0,
    }),
  });

/** The newest matches first: what was just entered is what is usually linked next. */
export const useWorkItemSearch = (q: string) =>
  useQuery({
    queryKey: ['plan', 'search', q],
    queryFn: () => listWorkItems({ q: q || undefined, pageSize: PAGE_SIZE }),
    placeholderData: keepPreviousData,
  });

/** Each change resolves once the screen shows its result. Any of them may move every date in the plan. */
export function usePlanChanges() {
  const queryClient = useQueryClient();

  return useMemo(() => {
    async function change<T>(request: Promise<T>, deletedId?: string): Promise<T> {
      const result = await request;
      // Budget lines carry their work item's title, and go when it goes.
      void queryClient.invalidateQueries({ queryKey: ['budget'] });
      // A deleted item is marked stale with the rest, but its open panel must not ask for it again.
      await queryClient.invalidateQueries({ queryKey: ['plan'], refetchType: 'none' });
      await queryClient.refetchQueries({
        queryKey: ['plan'],
        type: 'active',
        predicate: ({ queryKey }) => !queryKey.includes(deletedId),
      });
      return result;
    }
    const item = (id: string) => ({ path: { id } });
    const pair = ({ successorId, predecessorId }: Dependency) => ({ path: { id: successorId, predecessorId } });
    const LINK = '/api/work-items/{id}/dependencies/{predecessorId}';

    return {
      create: (body: NewWorkItem) => change(unwrap(api.POST('/api/work-items', { body }))),
      update: (id: string, body: WorkItemPatch) =>
        change(unwrap(api.PATCH('/api/work-items/{id}', { params: item(id), body }))),
      remove: (id: string) => change(unwrap(api.DELETE('/api/work-items/{id}', { params: item(id) })), id),
      link: ({ successorId, ...body }: Dependency) =>
        change(unwrap(api.POST('/api/work-items/{id}/dependencies', { params: item(successorId), body }))),
      updateLink: (link: Dependency) => {
        const body = { dependencyType: link.dependencyType, leadLagDays: link.leadLagDays };
        return change(unwrap(api.PATCH(LINK, { params: pair(link), body })));
      },
      unlink: (link: Dependency) => change(unwrap(api.DELETE(LINK, { params: pair(link) }))),
    };
  }, [queryClient]);
}
