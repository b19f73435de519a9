import { keepPreviousData, useInfiniteQuery, useQueryClient } from '@tanstack/react-query';
import { api, distinct, PAGING, unwrap } from '@/lib';

const KEY = ['project', 'trash'];

export const useTrashItems = (q: string) =>
  useInfiniteQuery({
    queryKey: [...KEY, q],
    queryFn: ({ pageParam: page }) => unwrap(api.GET('/api/trash', { params: { query: { q: q || undefined, page } } })),
    ...PAGING,
    placeholderData: keepPreviousData,
    // Any page can add to the trash, and none of them knows of this list.
    staleTime: 0,
    select: ({ pages }) => distinct(pages.flatMap(({ items }) => items)),
  });

export function useTrashChanges() {
  const queryClient = useQueryClient();
  const refresh = () => queryClient.invalidateQueries({ queryKey: KEY });
  return {
    destroy: (id: string) => unwrap(api.DELETE('/api/trash/{id}', { params: { path: { id } } })).then(refresh),
    empty: () => unwrap(api.DELETE('/api/trash')).then(refresh),
  };
}
