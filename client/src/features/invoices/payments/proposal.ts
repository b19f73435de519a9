import type { Invoice, Payment } from '@cornerstone/contracts';
import { scale, toAmount, toCents } from '../cents';

/** The planned payment that comes next. A payment that is recorded takes its place, or it would stay due. */
export const nextPlanned = ({ payments }: Invoice): Payment | undefined =>
  payments.filter(({ planned }) => planned).sort((a, b) => a.date.localeCompare(b.date))[0];

const discountOn = ({ cashDiscount, dues }: Invoice, date: string) =>
  cashDiscount && date <= cashDiscount.until ? toCents(dues.discountAmount) : 0;

/**
 * What to pay on a day: the planned amount, or what is payable less the discount while its term runs, and once that is
 * paid the retention.
 */
export function proposePayment(invoice: Invoice, date: string, plan?: Payment) {
  const { payableAmount, heldAmount } = invoice.dues;
  const owed = payableAmount === 0 ? toCents(heldAmount) : toCents(payableAmount) - discountOn(invoice, date);
  const amount = plan && Math.abs(toCents(plan.amount)) < Math.abs(owed) ? plan.amount : toAmount(owed);
  return { date, amount, discount: discountEarned(invoice, date, amount) };
}

/** A part payment earns its share of the discount. Paying without deducting it earns none. */
export function discountEarned(invoice: Invoice, date: string, amount: number): number {
  const whole = discountOn(invoice, date);
  const payable = toCents(invoice.dues.payableAmount);
  const paid = toCents(amount);
  if (whole === 0 || paid <= 0) return 0;
  return toAmount(paid < payable - whole ? scale(whole, paid, payable - whole) : Math.max(0, payable - paid));
}

/** Whether settling this much more reaches into what is held back. */
export const releasesRetention = ({ dues }: Invoice, settled: number) =>
  dues.heldAmount > 0 && toCents(settled) > toCents(dues.payableAmount);
