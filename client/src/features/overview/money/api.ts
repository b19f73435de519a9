import { useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';

export const useCostTree = (by: 'area') =>
  useQuery({
    queryKey: ['budget', 'alerts', by],
    queryFn: () => unwrap(api.GET('/api/budget/tree', { params: { query: { by } } })),
  });
export const useGrants = () =>
  useQuery({
    queryKey: ['budget', 'grants'],
    queryFn: async () => (await unwrap(api.GET('/api/subsidy-programs'))).subsidyPrograms,
  });

/** A page wide enough to choose the most urgent from: the server sorts by due date, but not by discount or retention. */
export const useOpenInvoices = () =>
  useQuery({
    queryKey: ['budget', 'open-invoices'],
    queryFn: () => {
      const query = { concern: 'open', sortBy: 'due_date', sortOrder: 'asc', pageSize: 100 } as const;
      return unwrap(api.GET('/api/invoices', { params: { query } }));
    },
  });
