import { queryOptions } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';

export const configQuery = queryOptions({
  queryKey: ['config'],
  queryFn: () => unwrap(api.GET('/api/config')),
  staleTime: Infinity,
  meta: { keep: true },
});

/** Gives up in time, or with one bar of signal these checks would pile up and take all the browser's connections. */
export const checkServer = () => unwrap(api.GET('/api/health', { signal: AbortSignal.timeout(10_000) }));
