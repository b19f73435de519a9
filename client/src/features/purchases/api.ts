import type { HouseholdItemPatch, NewHouseholdItem, paths, PredecessorId } from '@cornerstone/contracts';
import { keepPreviousData, queryOptions, useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { useProjectChange } from '@/features/project';
import { api, at, distinct, PAGING, unwrap } from '@/lib';

export type PurchaseQuery = NonNullable<paths['/api/household-items']['get']['parameters']['query']>;

const PAGE_SIZE = 100;

export const usePurchasePages = (query: PurchaseQuery) =>
  useInfiniteQuery({
    queryKey: ['plan', 'purchases', query],
    queryFn: ({ pageParam: page }) =>
      unwrap(api.GET('/api/household-items', { params: { query: { ...query, page, pageSize: PAGE_SIZE } } })),
    ...PAGING,
    placeholderData: keepPreviousData,
    select: ({ pages }) => ({
      items: distinct(pages.flatMap((page) => page.items)),
      total: pages.at(-1)?.pagination.totalItems ?? 0,
    }),
  });

export const purchaseQuery = (id: string) =>
  queryOptions({
    queryKey: ['plan', 'purchase', id],
    queryFn: async () => (await unwrap(api.GET('/api/household-items/{id}', at(id)))).householdItem,
  });

export const usePurchase = (id: string) => useQuery(purchaseQuery(id));

export const patchPurchase = (id: string, body: HouseholdItemPatch) =>
  unwrap(api.PATCH('/api/household-items/{id}', { ...at(id), body }));

export const deletePurchase = (id: string) => unwrap(api.DELETE('/api/household-items/{id}', at(id)));

export function usePurchaseChanges() {
  const change = useProjectChange();
  return {
    create: async (body: NewHouseholdItem) =>
      (await change(unwrap(api.POST('/api/household-items', { body })))).householdItem,
    update: (id: string, body: HouseholdItemPatch) => change(patchPurchase(id, body)),
    remove: (id: string) => change(deletePurchase(id), id),
    link: (id: string, body: PredecessorId) =>
      change(unwrap(api.POST('/api/household-items/{id}/dependencies', { ...at(id), body }))),
    unlink: (id: string, predecessor: PredecessorId) =>
      change(
        unwrap(
          api.DELETE('/api/household-items/{id}/dependencies/{predecessorType}/{predecessorId}', {
            params: { path: { id, ...predecessor } },
          }),
        ),
      ),
    refresh: () => change(Promise.resolve()),
  };
}
