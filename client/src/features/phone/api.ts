import { useQuery, useQueryClient } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';

export const PROFILE_URL = '/api/users/me/dav/profile';

export const useDavAccess = () =>
  useQuery({
    queryKey: ['phone'],
    queryFn: async () => {
      const [status, addresses] = await Promise.all([
        unwrap(api.GET('/api/users/me/dav/token')),
        unwrap(api.GET('/api/users/me/dav/addresses')),
      ]);
      return { ...status, ...addresses };
    },
    staleTime: 0,
  });

export function useDavChanges() {
  const queryClient = useQueryClient();
  async function change<T>(request: Promise<T>): Promise<T> {
    const result = await request;
    await queryClient.invalidateQueries({ queryKey: ['phone'] });
    return result;
  }
  return {
    issue: () => change(unwrap(api.POST('/api/users/me/dav/token'))),
    revoke: () => change(unwrap(api.DELETE('/api/users/me/dav/token'))),
  };
}
