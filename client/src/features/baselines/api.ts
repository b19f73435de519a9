import { skipToken, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, at, unwrap } from '@/lib';

// Not under 'plan': a saved plan does not move with the live one, and is too large to fetch after every change.
const LIST_KEY = ['project', 'baselines'];

export const useBaselines = () =>
  useQuery({ queryKey: LIST_KEY, queryFn: async () => (await unwrap(api.GET('/api/baselines'))).baselines });

export const useBaseline = (id: string | null) =>
  useQuery({
    queryKey: ['project', 'baseline', id],
    queryFn: id === null ? skipToken : () => unwrap(api.GET('/api/baselines/{id}', at(id))),
  });

export function useBaselineChanges() {
  const queryClient = useQueryClient();
  async function change<T>(request: Promise<T>): Promise<T> {
    const result = await request;
    await queryClient.invalidateQueries({ queryKey: LIST_KEY });
    return result;
  }
  return {
    save: (name: string) => change(unwrap(api.POST('/api/baselines', { body: { name } }))),
    rename: async (id: string, name: string) => {
      await change(unwrap(api.PATCH('/api/baselines/{id}', { ...at(id), body: { name } })));
      await queryClient.invalidateQueries({ queryKey: ['project', 'baseline', id] });
    },
    remove: (id: string) => change(unwrap(api.DELETE('/api/baselines/{id}', at(id)))),
  };
}
