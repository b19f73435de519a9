import type { WorkSummary } from '@cornerstone/contracts';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';

async function listWork(page = 1): Promise<WorkSummary[]> {
  const query = { page, pageSize: 100, sortBy: 'start_date', sortOrder: 'asc' } as const;
  const { items, pagination } = await unwrap(api.GET('/api/work-items', { params: { query } }));
  return page < pagination.totalPages ? [...items, ...(await listWork(page + 1))] : items;
}

/** Earliest first. The server narrows the list to the contractor's firm. */
export const useMyWork = () =>
  useQuery({ queryKey: ['plan', 'my-work'], queryFn: () => listWork(), meta: { keep: true } });

export function useSetStatus() {
  const queryClient = useQueryClient();
  return async (id: string, status: WorkSummary['status']) => {
    await unwrap(api.PATCH('/api/work-items/{id}', { params: { path: { id } }, body: { status } }));
    await queryClient.invalidateQueries({ queryKey: ['plan'] });
  };
}
