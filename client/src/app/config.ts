import { queryOptions } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';

export const configQuery = queryOptions({
  queryKey: ['config'],
  queryFn: () => unwrap(api.GET('/api/config')),
  staleTime: Infinity,
});

export const checkServer = () => unwrap(api.GET('/api/health'));
