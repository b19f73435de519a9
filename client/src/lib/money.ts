/** Adds in cents, as 0.1 + 0.2 is not 0.3 in floating point. */
export const sumMoney = <T>(rows: readonly T[], amountOf: (row: T) => number): number =>
  rows.reduce((cents, row) => cents + Math.round(amountOf(row) * 100), 0) / 100;
