import type { Dependency, NewWorkItem, paths, Timeline, TimelineItem, WorkItemPatch } from '@cornerstone/contracts';
import { keepPreviousData, queryOptions, useInfiniteQuery, useQuery, useQueryClient } from '@tanstack/react-query';
import { useMemo } from 'react';
import { delayPrice, forecastSettingsQuery } from '@/features/forecast';
import { i18n } from '@/i18n';
import { api, distinct, PAGING, unwrap, useFormat } from '@/lib';
import { effectBetween } from './reschedule/lastChange';
import { reportChange } from './reschedule/report';
import { changesTiming, restoringPatch } from './reschedule/restoringPatch';

export type WorkItemQuery = NonNullable<paths['/api/work-items']['get']['parameters']['query']>;

const PAGE_SIZE = 100;
const TIMELINE_KEY = ['plan', 'timeline'];

const listWorkItems = (query: WorkItemQuery) => unwrap(api.GET('/api/work-items', { params: { query } }));

/** The whole plan with its dates, links and critical path. */
export const timelineQuery = queryOptions({
  queryKey: TIMELINE_KEY,
  queryFn: () => unwrap(api.GET('/api/timeline')),
  meta: { keep: true },
});

export const useTimeline = () => useQuery(timelineQuery);

export const useWorkItem = (id: string) =>
  useQuery({
    queryKey: ['plan', 'work-item', id],
    queryFn: () => unwrap(api.GET('/api/work-items/{id}', { params: { path: { id } } })),
  });

export const useWorkItemPages = (query: WorkItemQuery) =>
  useInfiniteQuery({
    queryKey: ['plan', 'work-items', query],
    queryFn: ({ pageParam }) => listWorkItems({ ...query, page: pageParam, pageSize: PAGE_SIZE }),
    ...PAGING,
    placeholderData: keepPreviousData,
    select: ({ pages }) => ({
      items: distinct(pages.flatMap((page) => page.items)),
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

/**
 * Each change resolves once the screen shows its result. Any of them may move every date in the plan; a change to an
 * item's timing or links then reports what moved, with Undo.
 */
export function usePlanChanges() {
  const queryClient = useQueryClient();
  const format = useFormat();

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

    const timeline = () => queryClient.getQueryData<Timeline>(TIMELINE_KEY);
    const shown = (id: string) => timeline()?.workItems.find((item) => item.id === id);

    async function reported<T>(request: Promise<T>, restore: () => Promise<unknown>, lead?: string): Promise<T> {
      const before = timeline();
      // The report can do without the price.
      const settings = queryClient.query(forecastSettingsQuery).catch(() => undefined);
      const result = await change(request);
      const after = timeline();
      const price = delayPrice(await settings, format);
      if (before && after) reportChange(effectBetween(before, after), () => change(restore()), lead, price);
      return result;
    }

    return {
      create: (body: NewWorkItem) => change(unwrap(api.POST('/api/work-items', { body }))),
      /** A `remark` is said first in the report. */
      update: (id: string, body: WorkItemPatch, remark?: string) => {
        const before = changesTiming(body) && shown(id);
        if (!before) return change(patchItem(id, body));
        return reported(patchItem(id, body), () => patchItem(id, restoringPatch(before, body)), remark);
      },
      remove: (id: string) => change(unwrap(api.DELETE('/api/work-items/{id}', { params: item(id) })), id),
      link: (link: Dependency) => {
        const [predecessor, successor] = [shown(link.predecessorId), shown(link.successorId)];
        if (!predecessor || !successor) return change(postLink(link));
        async function restore(moved: TimelineItem) {
          await deleteLink(link);
          if (moved.status !== 'completed') await patchItem(moved.id, restoringPatch(moved));
        }
        const lead = i18n.t('reschedule:linked', { predecessor: predecessor.title, successor: successor.title });
        return reported(postLink(link), () => restore(successor), lead);
      },
      updateLink: (link: Dependency) => {
        const before = timeline()?.dependencies.find(
          ({ predecessorId, successorId }) => predecessorId === link.predecessorId && successorId === link.successorId,
        );
        return before ? reported(patchLink(link), () => patchLink(before)) : change(patchLink(link));
      },
      unlink: (link: Dependency) => change(deleteLink(link)),
    };
  }, [queryClient, format]);
}

const LINK = '/api/work-items/{id}/dependencies/{predecessorId}';
const item = (id: string) => ({ path: { id } });
const pair = ({ successorId, predecessorId }: Dependency) => ({ path: { id: successorId, predecessorId } });

const patchItem = (id: string, body: WorkItemPatch) =>
  unwrap(api.PATCH('/api/work-items/{id}', { params: item(id), body }));
const postLink = ({ successorId, ...body }: Dependency) =>
  unwrap(api.POST('/api/work-items/{id}/dependencies', { params: item(successorId), body }));
const deleteLink = (link: Dependency) => unwrap(api.DELETE(LINK, { params: pair(link) }));
function patchLink(link: Dependency) {
  const { dependencyType, leadLagDays, lagElapsed } = link;
  return unwrap(api.PATCH(LINK, { params: pair(link), body: { dependencyType, leadLagDays, lagElapsed } }));
}
