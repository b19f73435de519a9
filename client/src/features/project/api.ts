import type { AreaPatch, NewArea, NewVendor, paths, SettingsPatch, Vendor } from '@cornerstone/contracts';
import { keepPreviousData, queryOptions, useQuery, useQueryClient } from '@tanstack/react-query';
import { useCallback } from 'react';
import { api, unwrap } from '@/lib';
import type { Sorted } from './sortOrder';

export type VendorQuery = NonNullable<paths['/api/vendors']['get']['parameters']['query']>;

export const useSettings = () =>
  useQuery({
    queryKey: ['project', 'settings'],
    queryFn: () => unwrap(api.GET('/api/settings')),
    meta: { keep: true },
  });

export const areasQuery = queryOptions({
  queryKey: ['project', 'areas'],
  queryFn: async () => (await unwrap(api.GET('/api/areas'))).areas,
  meta: { keep: true },
});

export const useAreas = () => useQuery(areasQuery);

/** Those who can be given work: everyone whose account is active. */
export const usePeople = () =>
  useQuery({
    queryKey: ['project', 'people'],
    queryFn: async () => (await unwrap(api.GET('/api/users'))).users.filter((user) => !user.deactivatedAt),
  });

export const listVendors = (query: VendorQuery) => unwrap(api.GET('/api/vendors', { params: { query } }));

async function listAllVendors(page = 1): Promise<Vendor[]> {
  const { vendors, pagination } = await listVendors({ page, pageSize: 100 });
  return page < pagination.totalPages ? [...vendors, ...(await listAllVendors(page + 1))] : vendors;
}

/** A house has some dozen vendors. With all at hand, they can be searched and sorted by their trades' translated names. */
export const vendorsQuery = queryOptions({
  queryKey: ['project', 'vendors'],
  queryFn: () => listAllVendors(),
  meta: { keep: true },
});

export const useVendorSearch = (q: string) =>
  useQuery({
    queryKey: ['project', 'vendor-search', q],
    queryFn: async () => (await listVendors({ q: q || undefined, pageSize: 100 })).vendors,
    placeholderData: keepPreviousData,
  });

/** Wraps a request so that it resolves once the screen shows its result. The plan and the budget repeat these names. */
export function useProjectChange() {
  const queryClient = useQueryClient();
  return useCallback(
    async <T>(request: Promise<T>, deletedId?: string): Promise<T> => {
      const result = await request;
      const isAffected = (key: readonly unknown[]) => ['project', 'plan', 'budget'].includes(String(key[0]));
      // A deleted record is marked stale with the rest, but its open panel must not ask for it again.
      await queryClient.invalidateQueries({ predicate: ({ queryKey }) => isAffected(queryKey), refetchType: 'none' });
      await queryClient.refetchQueries({
        type: 'active',
        predicate: ({ queryKey }) => isAffected(queryKey) && !queryKey.includes(deletedId),
      });
      return result;
    },
    [queryClient],
  );
}

export function useProjectChanges() {
  const change = useProjectChange();
  const area = (id: string) => ({ path: { id } });
  const patchArea = (id: string, body: AreaPatch) => unwrap(api.PATCH('/api/areas/{id}', { params: area(id), body }));
  return {
    updateSettings: (body: SettingsPatch) => change(unwrap(api.PATCH('/api/settings', { body }))),
    addVendor: async (body: NewVendor) => (await change(unwrap(api.POST('/api/vendors', { body })))).vendor,
    addArea: async (body: NewArea) => (await change(unwrap(api.POST('/api/areas', { body })))).area,
    updateArea: (id: string, body: AreaPatch) => change(patchArea(id, body)),
    reorderAreas: (places: Sorted[]) =>
      change(Promise.all(places.map(({ id, sortOrder }) => patchArea(id, { sortOrder })))),
    removeArea: (id: string) => change(unwrap(api.DELETE('/api/areas/{id}', { params: area(id) }))),
  };
}
