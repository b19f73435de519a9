import { QueryClient } from '@tanstack/react-query';
import { ApiError } from './ApiError';

declare module '@tanstack/react-query' {
  interface Register {
    queryMeta: {
      /** Keeps the last answer on the device, for use without a signal. Never money: a function can take it out. */
      keep?: true | ((data: never) => unknown);
    };
  }
}

// The server may stand in the same house, so a browser that believes it is offline must still try.
const networkMode = 'always';

export const createQueryClient = () =>
  new QueryClient({
    defaultOptions: {
      queries: {
        networkMode,
        staleTime: 10_000,
        // Only a lost request deserves a second try: the server's refusals would be repeated.
        retry: (failures, error) => failures < 1 && error instanceof ApiError && error.status === 0,
      },
      mutations: { networkMode },
    },
  });
