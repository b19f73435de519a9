import type { BudgetOverview, CostLine, CostTree, Figures, Source } from '@cornerstone/contracts';
import { totalOf } from '@/features/budget/figures';

export const figuresOf = (min = 0, expected = 0, max = 0): Figures => ({
  planned: expected,
  min,
  expected,
  max,
  paid: 0,
  owed: 0,
  stillExpected: expected,
});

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
  actualCost: 0,
  actualCostPaid: 0,
  actualCostClaimed: 0,
  unitemizedCost: 0,
  unitemizedPaid: 0,
  remainingVsActualCost: funds,
  remainingVsActualPaid: funds,
  remainingVsActualClaimed: funds,
  remainingVsMinPlannedWithPayback: funds - min,
  remainingVsMaxPlannedWithPayback: funds - max,
  subsidySummary: {
    minTotalPayback: 0,
    totalReductions: 0,
    maxTotalPayback: 0,
    activeSubsidyCount: 0,
    oversubscribedSubsidies: [],
  },
  outlook: {
    cost: figuresOf(min, expected, max),
    unassigned: figuresOf(),
    payback: { min: 0, expected: 0, max: 0 },
    left: { atBest: funds - min, expected: funds - expected, atWorst: funds - max },
  },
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
  expectedAmount: 0,
  paidAmount: 0,
  claimedAmount: 0,
  unclaimedAmount: 0,
  actualAvailableAmount: 5000,
  leftAmount: 5000,
  reference: null,
  contactAddress: null,
  commitmentRate: null,
  commitmentFrom: null,
  commitmentInterest: null,
  createdBy: null,
  createdAt: '2027-01-04T09:00:00.000Z',
  updatedAt: '2027-01-04T09:00:00.000Z',
  ...more,
});

export const aLine = (description: string, more?: Partial<CostLine>): CostLine => ({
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
  vendorId: null,
  costState: 'estimated',
  quotedAmount: null,
  actualCost: 0,
  actualCostPaid: 0,
  figures: figuresOf(800, 1000, 1200),
  invoiceLinks: [],
  ...more,
});

/** A budget of one work item. */
export function aCostTree(name: string, ...lines: CostLine[]): CostTree {
  const figures = totalOf(lines);
  const items = [{ type: 'work_item' as const, id: name, name, figures, lines }];
  return {
    groups: [{ label: null, figures, items, children: [] }],
    unassigned: { figures: figuresOf(), invoices: [] },
    total: figures,
  };
}
