import type { NewInvoice } from '@cornerstone/contracts';
import { ApiError } from '@/lib';
import { toAmount, type Cents } from '../cents';
import type { InvoiceDraft } from './draft';
import type { Reckoning } from './reckoning';

/** The request that the form comes to. Throws what only the form can know to be wrong. */
export function toRequest(draft: InvoiceDraft, reckoning: Reckoning): NewInvoice {
  const { type, date } = draft;
  if (!date) throw ApiError.atField('date', 'required');
  if (reckoning.amount === 0) throw ApiError.atField('amount', reckoning.isRunningTotal ? 'adds_nothing' : 'zero');
  if (reckoning.unassigned < 0) throw ApiError.atField('amount', 'ITEMIZED_SUM_EXCEEDS_INVOICE');

  const signed = (cents: Cents) => toAmount(type === 'credit' ? -cents : cents);
  const paper = {
    invoiceNumber: draft.invoiceNumber.trim() || null,
    date,
    amount: signed(reckoning.amount),
    notes: draft.notes.trim() || null,
    split: [...reckoning.parts]
      .filter(([, cents]) => cents > 0)
      .map(([budgetLineId, cents]) => ({ budgetLineId, itemizedAmount: signed(cents) })),
  };
  if (type === 'quotation') return { ...paper, status: 'quotation' };
  if (type === 'credit') return { ...paper, kind: 'credit', status: draft.isPaid ? 'paid' : 'pending' };

  const { retained } = reckoning;
  const cashDiscount = discountOf(draft);
  return {
    ...paper,
    kind: reckoning.isLast ? 'final' : 'progress',
    // The status says that all of it was paid. With a retention or a discount, a payment must say how much.
    status: draft.isPaid && retained === 0 && !cashDiscount ? 'paid' : 'pending',
    dueDate: draft.dueDate,
    retainedAmount: toAmount(retained),
    retainedUntil: retained > 0 ? draft.retainedUntil : null,
    cashDiscount,
    iban: draft.iban.trim() || null,
    paymentReference: draft.paymentReference.trim() || null,
  };
}

function discountOf({ discountPercent: percent, discountUntil: until }: InvoiceDraft) {
  if (percent && !until) throw ApiError.atField('cashDiscount/until', 'discount_needs_date');
  if (until && percent === null) throw ApiError.atField('cashDiscount/percent', 'discount_needs_percent');
  return percent && until ? { percent, until } : null;
}
