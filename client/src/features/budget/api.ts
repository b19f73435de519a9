import type { BudgetLinePatch, CostItem, CostLine, NewBudgetLine } from '@cornerstone/contracts';
import { keepPreviousData, queryOptions, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';

export const budgetOverviewQuery = queryOptions({
  queryKey: ['budget', 'overview'],
  queryFn: async () => (await unwrap(api.GET('/api/budget/overview'))).overview,
});

export const useBudgetOverview = () => useQuery(budgetOverviewQuery);

export const GROUPINGS = ['area', 'category', 'trade', 'vendor', 'source'] as const;
export type Grouping = (typeof GROUPINGS)[number];

/** The last tree stays on show while another grouping loads, so each says which it is. */
export const useCostTree = (by: Grouping) =>
  useQuery({
    queryKey: ['budget', 'tree', by],
    queryFn: async () => ({ by, tree: await unwrap(api.GET('/api/budget/tree', { params: { query: { by } } })) }),
    placeholderData: keepPreviousData,
  });

export const usePurchaseSearch = (q: string) =>
  useQuery({
    queryKey: ['plan', 'purchase-search', q],
    queryFn: async () =>
      (await unwrap(api.GET('/api/household-items', { params: { query: { q: q || undefined, pageSize: 100 } } })))
        .items,
    placeholderData: keepPreviousData,
  });

const record = (id: string) => ({ path: { id } });
const line = ({ id }: LineOwner, lineId: string) => ({ path: { id, lineId } });
const linesPath = ({ kind }: LineOwner) => `/api/${kind}/{id}/budgets` as const;
const linePath = ({ kind }: LineOwner) => `/api/${kind}/{id}/budgets/{lineId}` as const;

/** What every answer says of a line. */
export type LineCore = Omit<CostLine, 'figures'>;

/** What a line is the cost of: a work item or a purchase. */
export interface LineOwner {
  kind: 'work-items' | 'household-items';
  id: string;
}

export const ownerOf = ({ type, id }: CostItem): LineOwner => ({
  kind: type === 'work_item' ? 'work-items' : 'household-items',
  id,
});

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
      queryClient.invalidateQueries({ queryKey: ['plan', 'purchase-search'] }),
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
    addPurchase: async (name: string) =>
      (await change(unwrap(api.POST('/api/household-items', { body: { name } })))).householdItem,
  };
}
