import type { Source } from '@cornerstone/contracts';

/** A bank pays out against invoices. One's own money is simply spent. */
export const isLoan = ({ sourceType }: Source) => sourceType === 'bank_loan' || sourceType === 'credit_line';

/** The built-in source is no account that could run dry, until it is given an amount. */
export const hasLimit = ({ totalAmount }: Source) => totalAmount > 0;

export const isInUse = (source: Source) => hasLimit(source) || source.expectedAmount !== 0 || source.paidAmount !== 0;

/** By how much its payments, or else its planned costs, pass what a source holds. */
export function shortfallOf(source: Source) {
  if (!hasLimit(source)) return undefined;
  if (source.leftAmount < 0) return { kind: 'overdrawn', amount: -source.leftAmount } as const;
  const beyond = source.expectedAmount - source.totalAmount;
  return beyond > 0 ? ({ kind: 'overplanned', amount: beyond } as const) : undefined;
}

export const claimableFrom = (source: Source) =>
  isLoan(source) && source.status !== 'closed' ? Math.max(0, source.unclaimedAmount) : 0;
