import type { EInvoiceReading } from '@cornerstone/contracts';
import { toAmount, toCents } from '../cents';
import type { InvoiceDraft } from '../form/draft';

/** The type code of a construction job's final invoice. A plain invoice leaves open whether more will come. */
const FINAL_INVOICE = '877';

/** The form's entries for an e-invoice. In another currency, the amount is the owner's to give. */
export function filledIn({ draft, stated }: EInvoiceReading, currency: string): Partial<InvoiceDraft> {
  const { vendorId, vendorName, kind, cashDiscount } = draft;
  const paper = {
    type: kind === 'credit' ? 'credit' : 'invoice',
    ...(vendorId && vendorName && { vendor: { id: vendorId, name: vendorName } }),
    invoiceNumber: draft.invoiceNumber,
    date: draft.date,
    dueDate: draft.dueDate ?? stated.cashDiscounts.find(({ percent }) => percent === 0)?.until ?? null,
    discountPercent: cashDiscount?.percent ?? null,
    discountUntil: cashDiscount?.until ?? null,
    statedAsLast: stated.typeCode === FINAL_INVOICE ? true : kind === 'progress' ? false : null,
  } as const;
  if (draft.currency !== currency) return paper;

  const total = Math.abs(toCents(stated.grossTotal) + toCents(stated.rounding ?? 0));
  // The smallest profile states no prepaid amount, only a lower amount due.
  const prepaid = kind === 'credit' ? 0 : Math.max(0, total - toCents(draft.amountDue));
  return {
    ...paper,
    amount: toAmount(total),
    prepaid: prepaid > 0 ? { amount: toAmount(prepaid), invoiceNumbers: stated.precedingInvoices } : null,
    isRunningTotal: prepaid > 0,
    iban: draft.iban ?? '',
    paymentReference: stated.paymentReference ?? '',
  };
}
