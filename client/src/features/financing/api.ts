import type { NewSource, SourcePatch } from '@cornerstone/contracts';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';

const at = (id: string) => ({ params: { path: { id } } });

export const useSources = () =>
  useQuery({
    queryKey: ['budget', 'sources'],
    queryFn: async () => (await unwrap(api.GET('/api/budget-sources'))).budgetSources,
  });

/** Each change resolves once every figure on the screen shows its result. */
export function useSourceChanges() {
  const queryClient = useQueryClient();

  async function change<T>(request: Promise<T>): Promise<T> {
    const result = await request;
    await queryClient.invalidateQueries({ queryKey: ['budget'] });
    return result;
  }

  return {
    create: (body: NewSource) => change(unwrap(api.POST('/api/budget-sources', { body }))),
    update: (id: string, body: SourcePatch) =>
      change(unwrap(api.PATCH('/api/budget-sources/{id}', { ...at(id), body }))),
    remove: (id: string) => change(unwrap(api.DELETE('/api/budget-sources/{id}', at(id)))),
  };
}
