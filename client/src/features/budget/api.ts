import type { BudgetLinePatch, NewBudgetLine, NewSource, SourcePatch } from '@cornerstone/contracts';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';

export const useBudgetOverview = () =>
  useQuery({
    queryKey: ['budget', 'overview'],
    queryFn: async () => (await unwrap(api.GET('/api/budget/overview'))).overview,
  });

export const useBreakdown = () =>
  useQuery({
    queryKey: ['budget', 'breakdown'],
    queryFn: async () => (await unwrap(api.GET('/api/budget/breakdown'))).breakdown,
  });

export const useSources = () =>
  useQuery({
    queryKey: ['budget', 'sources'],
    queryFn: async () => (await unwrap(api.GET('/api/budget-sources'))).budgetSources,
  });

const record = (id: string) => ({ path: { id } });
const line = (id: string, lineId: string) => ({ path: { id, lineId } });
const LINE = '/api/work-items/{id}/budgets/{lineId}';

/** Each change resolves once every figure on the screen shows its result. */
export function useBudgetChanges() {
  const queryClient = useQueryClient();

  async function change<T>(request: Promise<T>): Promise<T> {
    const result = await request;
    await Promise.all([
      queryClient.invalidateQueries({ queryKey: ['budget'] }),
      // A work item's answer holds its lines.
      queryClient.invalidateQueries({ queryKey: ['plan', 'work-item'] }),
    ]);
    return result;
  }

  return {
    addLine: (itemId: string, body: NewBudgetLine) =>
      change(unwrap(api.POST('/api/work-items/{id}/budgets', { params: record(itemId), body }))),
    updateLine: (itemId: string, id: string, body: BudgetLinePatch) =>
      change(unwrap(api.PATCH(LINE, { params: line(itemId, id), body }))),
    removeLine: (itemId: string, id: string) => change(unwrap(api.DELETE(LINE, { params: line(itemId, id) }))),

    addSource: (body: NewSource) => change(unwrap(api.POST('/api/budget-sources', { body }))),
    updateSource: (id: string, body: SourcePatch) =>
      change(unwrap(api.PATCH('/api/budget-sources/{id}', { params: record(id), body }))),
    removeSource: (id: string) => change(unwrap(api.DELETE('/api/budget-sources/{id}', { params: record(id) }))),
  };
}
