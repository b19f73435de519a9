import type { DiaryEntry, DiaryEntryPatch, paths } from '@cornerstone/contracts';
import { keepPreviousData, useInfiniteQuery, useQuery, useQueryClient, type InfiniteData } from '@tanstack/react-query';
import { api, at, distinct, PAGING, recordPath, unwrap } from '@/lib';

export type DiaryQuery = NonNullable<paths['/api/diary-entries']['get']['parameters']['query']>;

export const entryPath = (id: string) => recordPath('diary_entry', id);

const listEntries = (query: DiaryQuery) => unwrap(api.GET('/api/diary-entries', { params: { query } }));

/** What is kept on the device: the newest page, without the automatic entries, which name amounts. */
const newestByHand = ({ pages }: InfiniteData<{ items: DiaryEntry[] }>) => ({
  pages: pages.slice(0, 1).map((page) => ({ ...page, items: page.items.filter(({ isAutomatic }) => !isAutomatic) })),
  pageParams: [PAGING.initialPageParam],
});

export const useFeed = (query: DiaryQuery) =>
  useInfiniteQuery({
    queryKey: ['site', 'diary', 'feed', query],
    queryFn: ({ pageParam: page }) => listEntries({ ...query, page }),
    ...PAGING,
    placeholderData: keepPreviousData,
    meta: { keep: Object.values(query).some(Boolean) ? undefined : newestByHand },
    select: ({ pages }) => distinct(pages.flatMap(({ items }) => items)),
  });

/** The last few that people wrote. */
export const useLatestEntries = () =>
  useQuery({
    queryKey: ['site', 'diary', 'latest'],
    queryFn: () => listEntries({ automatic: false, pageSize: 3 }),
    meta: { keep: true },
  });

export const useEntry = (id: string) =>
  useQuery({
    queryKey: ['site', 'diary', 'entry', id],
    queryFn: () => unwrap(api.GET('/api/diary-entries/{id}', at(id))),
  });

/** New entries go through the outbox instead. */
export function useEntryChanges(id: string) {
  const queryClient = useQueryClient();
  return {
    update: async (body: DiaryEntryPatch) => {
      await unwrap(api.PATCH('/api/diary-entries/{id}', { ...at(id), body }));
      await queryClient.invalidateQueries({ queryKey: ['site'] });
    },
    remove: async () => {
      await unwrap(api.DELETE('/api/diary-entries/{id}', at(id)));
      await queryClient.invalidateQueries({ queryKey: ['site'], predicate: ({ queryKey }) => !queryKey.includes(id) });
    },
  };
}
