import { useQuery } from '@tanstack/react-query';
import { useAuth } from '@/features/account';
import { api, unwrap } from '@/lib';

/** Null for a house that began here. Only admins have it, and it never changes. */
export const useMovingInReport = () =>
  useQuery({
    queryKey: ['moving-in'],
    queryFn: async () => (await unwrap(api.GET('/api/moving-in'))).report,
    enabled: useAuth().isAdmin,
    staleTime: 'static',
  });
