import type { Figures, InvoiceLink } from '@cornerstone/contracts';
import { sumMoney } from '@/lib';

export const owedOn = (link: InvoiceLink) => sumMoney([link.actualCost, -link.actualCostPaid], (amount) => amount);

export function totalOf(rows: { figures: Figures }[]): Figures {
  const of = (figure: keyof Figures) => sumMoney(rows, ({ figures }) => figures[figure]);
  return {
    planned: of('planned'),
    min: of('min'),
    expected: of('expected'),
    max: of('max'),
    paid: of('paid'),
    owed: of('owed'),
    stillExpected: of('stillExpected'),
  };
}
