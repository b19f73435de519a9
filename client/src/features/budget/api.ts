import type { BudgetLinePatch, CostLine, NewBudgetLine } from '@cornerstone/contracts';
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
    queryFn: () => unwrap(api.GET('/api/budget/tree')),
  });

const record = (id: string) => ({ path: { id } });
const line = ({ id }: LineOwner, lineId: string) => ({ path: { id, lineId } });
const linesPath = ({ kind }: LineOwner) => `/api/${kind}/{id}/budgets` as const;
const linePath = ({ kind }: LineOwner) => `/api/${kind}/{id}/budgets/{lineId}` as const;

/** What every view of a line has. */
export type LineCore = Omit<CostLine, 'figures'>;

/** What a line is the cost of: a work item or a purchase. */
export interface LineOwner {
  kind: 'work-items' | 'household-items';
  id: string;
}

/** Kept with the plan, whose changes leave a deleted owner's queries alone. */
export const useLines = (owner: LineOwner) =>
  useQuery({
    queryKey: ['plan', 'lines', owner.kind, owner.id],
    queryFn: async () => (await unwrap(api.GET(linesPath(owner), { params: record(owner.id) }))).budgets,
  });

/** Each change resolves once every figure on the screen shows its result. */
export function useBudgetChanges() {
  const queryClient = useQueryClient();

  async function change<T>(request: Promise<T>): Promise<T> {
    const result = await request;
    await Promise.all([
      queryClient.invalidateQueries({ queryKey: ['budget'] }),
      queryClient.invalidateQueries({ queryKey: ['plan', 'lines'] }),
      // The list of purchases shows what each costs.
      queryClient.invalidateQueries({ queryKey: ['plan', 'purchases'] }),
    ]);
    return result;
  }

  return {
    addLine: (owner: LineOwner, body: NewBudgetLine) =>
      change(unwrap(api.POST(linesPath(owner), { params: record(owner.id), body }))),
    updateLine: (owner: LineOwner, id: string, body: BudgetLinePatch) =>
      change(unwrap(api.PATCH(linePath(owner), { params: line(owner, id), body }))),
    removeLine: (owner: LineOwner, id: string) =>
      change(unwrap(api.DELETE(linePath(owner), { params: line(owner, id) }))),
  };
}
