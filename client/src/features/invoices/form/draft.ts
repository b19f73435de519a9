import type { PlacedLine } from '@cornerstone/contracts';
import { useState } from 'react';
import { randomKey, today, useFormDraft } from '@/lib';

/** What has been entered in the form. Where a value is null or missing, the form's proposal stands. */
export interface InvoiceDraft {
  /** Its `Idempotency-Key`. After a lost answer the request differs, as the split follows what is now billed. */
  key: string;
  type: 'invoice' | 'quotation' | 'credit';
  vendor: { id: string; name: string } | null;
  invoiceNumber: string;
  date: string | null;
  /** Gross, as the paper states it. */
  amount: number | null;
  isRunningTotal: boolean;
  /** Earlier invoices that the running total does not include. */
  skippedIds: string[];
  /** Earlier invoices that it includes, although they are for other lines. */
  addedIds: string[];
  /** What an e-invoice takes off its total as paid before, and the invoices that it names for that. */
  prepaid: { amount: number; invoiceNumbers: string[] } | null;
  /** Whether the part of that which no earlier invoice explains becomes a payment on this one. */
  recordsAdvance: boolean;
  /** What an e-invoice says about being the last. */
  statedAsLast: boolean | null;
  lineIds: string[] | null;
  /** Lines that were searched for, and so need not be the vendor's. */
  otherLines: PlacedLine[];
  /** By line. Null is a field that was emptied. */
  typedParts: Record<string, number | null>;
  isLast: boolean | null;
  isPaid: boolean;
  dueDate: string | null;
  retentionUnit: 'percent' | 'amount';
  retention: number | null;
  retainedUntil: string | null;
  discountPercent: number | null;
  discountUntil: string | null;
  iban: string;
  paymentReference: string;
  notes: string;
}

export interface DraftProps {
  draft: InvoiceDraft;
  change: (changes: Partial<InvoiceDraft>) => void;
}

/** What no longer holds once the vendor or the kind of paper is another. */
export const NO_CHOICES = {
  skippedIds: [],
  addedIds: [],
  lineIds: null,
  otherLines: [],
  typedParts: {},
  isLast: null,
} satisfies Partial<InvoiceDraft>;

export const blankDraft = (): InvoiceDraft => ({
  ...NO_CHOICES,
  key: '',
  type: 'invoice',
  vendor: null,
  invoiceNumber: '',
  date: today(),
  amount: null,
  isRunningTotal: false,
  prepaid: null,
  recordsAdvance: true,
  statedAsLast: null,
  isPaid: false,
  dueDate: null,
  retentionUnit: 'percent',
  retention: null,
  retainedUntil: null,
  discountPercent: null,
  discountUntil: null,
  iban: '',
  paymentReference: '',
  notes: '',
});

/** What was typed outlives a reload. Each set of initial values has its own draft, so that none hides another. */
export function useInvoiceDraft(initial: Partial<InvoiceDraft>) {
  const [key] = useState(randomKey);
  const start = { ...blankDraft(), key, ...initial };
  const { values, change, discard } = useFormDraft(`invoice.${JSON.stringify(initial)}`, start);
  return { draft: values, change: (changes: Partial<InvoiceDraft>) => change({ ...values, ...changes }), discard };
}
