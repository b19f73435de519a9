import type { Invoice, PlacedLine } from '@cornerstone/contracts';
import { distinct } from '@/lib';
import { percentOf, shareOut, sumOf, toCents, type Cents } from '../cents';
import type { InvoiceDraft } from './draft';

/** An invoice that brings the billed sum this close to the expected cost is likely the last. */
const NEARLY_ALL_PERCENT = 95;

export type Reckoning = ReturnType<typeof reckon>;

/**
 * Everything that follows from the form's entries, given the vendor's lines and invoices (newest first). All amounts
 * are cents, and positive also on a credit note.
 */
export function reckon(draft: InvoiceDraft, vendorLines: PlacedLine[], invoices: Invoice[]) {
  const isInvoice = draft.type === 'invoice';
  const known = distinct([...draft.otherLines, ...vendorLines]);
  const lineIds = draft.lineIds ?? proposeLines(draft, vendorLines, invoices).map(({ id }) => id);
  const offered = known.filter((line) => lineIds.includes(line.id) || isCandidate(line, draft));
  const chosen = offered.filter(({ id }) => lineIds.includes(id));

  const stated = Math.abs(toCents(draft.amount ?? 0));
  const earlier = isInvoice ? subtractable(draft, lineIds, invoices) : [];
  const isRunningTotal = draft.isRunningTotal && earlier.length > 0;
  const subtracted = isRunningTotal ? sumOf(earlier, ({ isIncluded, cents }) => (isIncluded ? cents : 0)) : 0;
  const prepaid = isInvoice ? toCents(draft.prepaid?.amount ?? 0) : 0;
  const amount = Math.max(0, stated - subtracted);
  const parts = split(amount, chosen, draft);
  const billedWithThis = (lines: PlacedLine[]) => sumOf(lines, (line) => billedOn(line) + (parts.get(line.id) ?? 0));

  const quotedLines = chosen.filter(({ quotedAmount }) => quotedAmount !== null);
  const quoted = sumOf(quotedLines, ({ quotedAmount }) => toCents(quotedAmount ?? 0));
  const billed = billedWithThis(quotedLines);
  const expected = sumOf(chosen, ({ expectedCost }) => toCents(expectedCost));

  return {
    offered,
    lineIds,
    earlier,
    isRunningTotal,
    stated,
    subtracted,
    /** What this paper adds. */
    amount,
    prepaid,
    /** What was prepaid without an invoice that is subtracted. */
    advance: Math.min(amount, Math.max(0, prepaid - subtracted)),
    parts,
    /** Negative if the parts come to more than the amount. */
    unassigned: amount - sumOf([...parts.values()], (cents) => cents),
    retained: isInvoice ? retentionOf(amount, draft) : 0,
    isLast: draft.isLast ?? draft.statedAsLast ?? billedWithThis(chosen) >= percentOf(expected, NEARLY_ALL_PERCENT),
    aboveQuote: isInvoice && amount > 0 && billed > quoted ? { quoted, billed } : undefined,
    repeated: invoices.find((invoice) => repeats(draft, invoice)),
  };
}

/** Before discounts, as an invoice states it. */
export const billedOn = ({ invoiceLinks }: PlacedLine): Cents =>
  sumOf(invoiceLinks, (link) => (link.invoiceStatus === 'quotation' ? 0 : toCents(link.itemizedAmount)));

const isCandidate = (line: PlacedLine, { type }: InvoiceDraft) =>
  type === 'credit' ? billedOn(line) > 0 : line.costState !== 'settled';

/**
 * A last invoice settles every line that it is on, so not all open lines are proposed: only those that the vendor has
 * begun to bill, which a running total covers, or else its next job with what was quoted together with it.
 */
function proposeLines(draft: InvoiceDraft, vendorLines: PlacedLine[], invoices: Invoice[]): PlacedLine[] {
  const open = vendorLines.filter((line) => isCandidate(line, draft));
  const linesOn = (...papers: Invoice[]) =>
    open.filter(({ id }) => papers.some((paper) => paper.budgetLines.some((part) => part.budgetLineId === id)));
  const itemOf = (first: PlacedLine | undefined) => open.filter(({ parentId }) => parentId === first?.parentId);
  if (draft.type === 'quotation') return itemOf(open.find(({ costState }) => costState === 'estimated') ?? open[0]);

  const bills = invoices.filter(({ status }) => status !== 'quotation');
  if (draft.type === 'credit') return linesOn(...bills.slice(0, 1));

  const begun = linesOn(...bills);
  if (begun.length > 0) return begun;
  const quoted = invoices.map((paper) => linesOn(paper)).find((lines) => lines.some(({ id }) => id === open[0]?.id));
  return quoted ?? itemOf(open[0]);
}

/** The invoices that a running total may include, and whether it is taken to. */
function subtractable(draft: InvoiceDraft, lineIds: string[], invoices: Invoice[]) {
  const others = invoices.filter((invoice) => !repeats(draft, invoice));
  const related = earlierInvoices(draft, lineIds, others);
  return [...related.map((each) => ({ ...each, isLikely: true })), ...prepaidBy(draft, related, others)].map(
    ({ invoice, cents, isLikely }) => ({
      invoice,
      cents,
      isIncluded: draft.addedIds.includes(invoice.id) || (isLikely && !draft.skippedIds.includes(invoice.id)),
    }),
  );
}

/**
 * What an e-invoice calls prepaid may have been entered on other lines, or as a last invoice. So the vendor's other
 * invoices are offered too, and proposed if the file names them or if they come to what is missing.
 */
function prepaidBy(draft: InvoiceDraft, related: { invoice: Invoice; cents: Cents }[], invoices: Invoice[]) {
  if (!draft.prepaid) return [];
  const missing = toCents(draft.prepaid.amount) - sumOf(related, ({ cents }) => cents);
  const named = draft.prepaid.invoiceNumbers.map(plain);
  const rest = billsUpTo(draft.date, invoices).filter((bill) => !related.some(({ invoice }) => invoice === bill));
  const fitting = [rest, ...rest.map((bill) => [bill])].find((bills) =>
    (['amount', 'paidAmount'] as const).some(
      (key) => missing > 0 && sumOf(bills, (bill) => toCents(bill[key])) === missing,
    ),
  );
  return rest.toReversed().map((invoice) => ({
    invoice,
    cents: toCents(invoice.amount),
    isLikely: named.includes(plain(invoice.invoiceNumber)) || (fitting?.includes(invoice) ?? false),
  }));
}

const billsUpTo = (date: string | null, invoices: Invoice[]) =>
  invoices.filter((each) => each.status !== 'quotation' && (date === null || each.date <= date));

/**
 * What the vendor has billed for this work so far, oldest first. An instalment counts also with its part that is on no
 * line; one that is on no line at all counts until a last invoice of that sort has closed it.
 */
function earlierInvoices({ date }: InvoiceDraft, lineIds: string[], invoices: Invoice[]) {
  const before = billsUpTo(date, invoices);
  const closed = before.findIndex(({ kind, budgetLines }) => kind === 'final' && budgetLines.length === 0);
  return before
    .map((invoice, index) => {
      const parts = invoice.budgetLines.filter(({ budgetLineId }) => lineIds.includes(budgetLineId));
      const isLoose = invoice.budgetLines.length === 0 && (closed < 0 || index < closed);
      const rest = invoice.kind === 'progress' && (isLoose || parts.length > 0) ? toCents(invoice.remainingAmount) : 0;
      return { invoice, cents: rest + sumOf(parts, ({ itemizedAmount }) => toCents(itemizedAmount)) };
    })
    .filter(({ cents }) => cents !== 0)
    .reverse();
}

/** Typed parts stand. The rest goes to the other lines, by what each is still expected to cost. */
function split(amount: Cents, lines: PlacedLine[], { type, typedParts }: InvoiceDraft): Map<string, Cents> {
  const typedOn = ({ id }: PlacedLine) => Math.abs(toCents(typedParts[id] ?? 0));
  const free = lines.filter(({ id }) => !(id in typedParts));
  const expected = free.map(({ expectedCost }) => Math.max(0, toCents(expectedCost)));
  const toCome = free.map((line) => Math.max(0, toCents(line.expectedCost) - billedOn(line)));
  const weights = type === 'invoice' && toCome.every((cents) => cents > 0) ? toCome : expected;
  const shares = shareOut(Math.max(0, amount - sumOf(lines, typedOn)), weights);
  return new Map(lines.map((line) => [line.id, shares[free.indexOf(line)] ?? typedOn(line)]));
}

const retentionOf = (amount: Cents, { retention, retentionUnit }: InvoiceDraft): Cents =>
  retentionUnit === 'percent' ? percentOf(amount, retention ?? 0) : toCents(retention ?? 0);

const plain = (number: string | null) => (number ?? '').replace(/\s/g, '').toLowerCase();

/** Many firms give the invoice the number of its quotation. */
const repeats = ({ type, invoiceNumber }: InvoiceDraft, other: Invoice) =>
  plain(invoiceNumber) !== '' &&
  plain(invoiceNumber) === plain(other.invoiceNumber) &&
  (type === 'quotation') === (other.status === 'quotation');
