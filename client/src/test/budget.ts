import type { Breakdown, BudgetOverview, LineCore, Source } from '@cornerstone/contracts';

export const anOverview = (funds: number, [min, expected, max] = [0, 0, 0]): BudgetOverview => ({
  availableFunds: funds,
  sourceCount: 1,
  lineCount: max > 0 ? 1 : 0,
  minPlanned: min,
  expectedCost: expected,
  maxPlanned: max,
  remainingVsMinPlanned: funds - min,
  remainingVsExpectedCost: funds - expected,
  remainingVsMaxPlanned: funds - max,
});

// In tests, a record's id is its name.
export const aSource = (name: string, more?: Partial<Source>): Source => ({
  id: name,
  name,
  sourceType: 'savings',
  totalAmount: 5000,
  interestRate: null,
  terms: null,
  notes: null,
  status: 'active',
  isDiscretionary: false,
  usedAmount: 0,
  availableAmount: 5000,
  projectedAmount: 0,
  projectedMinAmount: 0,
  projectedMaxAmount: 0,
  createdBy: null,
  createdAt: '2027-01-04T09:00:00.000Z',
  updatedAt: '2027-01-04T09:00:00.000Z',
  ...more,
});

export const aLine = (description: string, more?: Partial<LineCore>): LineCore => ({
  id: description,
  description,
  plannedAmount: 1000,
  includesVat: true,
  vatRate: 19,
  confidence: 'own_estimate',
  confidenceMargin: 0.2,
  quantity: null,
  unit: null,
  unitPrice: null,
  budgetCategoryId: null,
  budgetSourceId: 'Savings',
  grossAmount: 1000,
  projectedMin: 800,
  expectedCost: 1000,
  projectedMax: 1200,
  ...more,
});

/** A budget of one line on one work item. */
export function aBreakdown(title: string, line: LineCore): Breakdown {
  const totals = {
    rawProjectedMin: line.projectedMin,
    expectedCost: line.expectedCost,
    rawProjectedMax: line.projectedMax,
  };
  const items = [{ workItemId: title, title, ...totals, budgetLines: [line] }];
  const area = { areaId: null, name: 'Unassigned', parentId: null, color: null, ...totals, items, children: [] };
  return { workItems: { areas: [area], totals }, budgetSources: [] };
}
