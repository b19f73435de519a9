import { useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';

export const useGrants = () =>
  useQuery({
    queryKey: ['budget', 'grants'],
    queryFn: async () => (await unwrap(api.GET('/api/subsidy-programs'))).subsidyPrograms,
  });
