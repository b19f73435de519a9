import type { CashMonth } from '@cornerstone/contracts';

export const amountFrom = (sourceId: string) => (month: CashMonth) =>
  month.bySource.find(({ budgetSourceId }) => budgetSourceId === sourceId)?.amount ?? 0;
