import type { Pagination, Vendor } from '@cornerstone/contracts';
import { useQuery } from '@tanstack/react-query';
import { vendorsQuery } from '@/features/project';
import { api, unwrap } from '@/lib';

const PAGE_SIZE = 100;

export const useReasons = (id: string) =>
  useQuery({
    queryKey: ['plan', 'reasons', id],
    queryFn: async () => (await unwrap(api.GET('/api/work-items/{id}/reasons', { params: { path: { id } } }))).chain,
  });

const phonesOf = (vendors: Vendor[]) => new Map(vendors.map(({ id, phone }) => [id, phone]));

/** Each vendor's phone number, by the vendor's id. */
export const usePhones = () => useQuery({ ...vendorsQuery, select: phonesOf });

/** Each purchase's vendor, by the purchase's id. The timeline does not name them. */
export const useSuppliers = (enabled: boolean) =>
  useQuery({
    queryKey: ['plan', 'suppliers'],
    enabled,
    meta: { keep: true },
    async queryFn() {
      const pages = await allPages((query) => unwrap(api.GET('/api/household-items', { params: { query } })));
      return new Map(pages.flatMap((page) => page.items).map(({ id, vendor }) => [id, vendor]));
    },
  });

async function allPages<Page extends { pagination: Pagination }>(
  load: (query: { page: number; pageSize: number }) => Promise<Page>,
): Promise<Page[]> {
  const first = await load({ page: 1, pageSize: PAGE_SIZE });
  const others = Array.from({ length: first.pagination.totalPages - 1 }, (_, index) =>
    load({ page: index + 2, pageSize: PAGE_SIZE }),
  );
  return [first, ...(await Promise.all(others))];
}
