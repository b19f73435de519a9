import type { Figures } from '@cornerstone/contracts';

/** Adds in cents, since 0.1 + 0.2 is not 0.3 in floats. */
export const sum = (amounts: number[]) => amounts.reduce((cents, amount) => cents + Math.round(amount * 100), 0) / 100;

export function totalOf(rows: { figures: Figures }[]): Figures {
  const of = (figure: keyof Figures) => sum(rows.map(({ figures }) => figures[figure]));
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
