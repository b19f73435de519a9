import { queryOptions, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';
import { toast } from '@/ui';
import { useAuth } from './auth';

export const preferencesQuery = queryOptions({
  queryKey: ['preferences'],
  queryFn: async (): Promise<Record<string, string>> => {
    const { preferences } = await unwrap(api.GET('/api/users/me/preferences'));
    return Object.fromEntries(preferences.map(({ key, value }) => [key, value]));
  },
  staleTime: Infinity,
  meta: { keep: true },
});

/** The signed-in user's preferences by key. */
export const usePreferences = () => useQuery({ ...preferencesQuery, enabled: useAuth().user !== null });

/** Takes effect at once, and is taken back if the server refuses. */
export function useSetPreference() {
  const queryClient = useQueryClient();
  const { queryKey } = preferencesQuery;
  return useMutation({
    // One after the other, so that the last choice is the one that is stored.
    scope: { id: 'preferences' },
    mutationFn: (body: { key: string; value: string }) => unwrap(api.PATCH('/api/users/me/preferences', { body })),
    onMutate({ key, value }) {
      const before = queryClient.getQueryData(queryKey);
      queryClient.setQueryData(queryKey, { ...before, [key]: value });
      return before;
    },
    onError(error, _preference, before) {
      queryClient.setQueryData(queryKey, before);
      toast.error(error);
    },
  }).mutate;
}
