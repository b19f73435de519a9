import type { Invoice, Itemisation, PlacedLine } from '@cornerstone/contracts';

/** An open instalment of the roofer's. Its parts are given as amounts by line. */
export function anInvoice(fields: Partial<Invoice> & { amount: number }, parts: Record<string, number> = {}): Invoice {
  const { amount } = fields;
  return {
    id: 'first',
    vendorId: 'roofer',
    vendorName: 'Roofer',
    invoiceNumber: 'R-1',
    date: '2020-03-01',
    dueDate: null,
    status: 'pending',
    kind: 'progress',
    retainedAmount: 0,
    retainedUntil: null,
    cashDiscount: null,
    iban: null,
    paymentReference: null,
    notes: null,
    budgetLines: Object.entries(parts).map(
      ([id, itemizedAmount]) => ({ id, budgetLineId: id, itemName: id, itemizedAmount }) as Itemisation,
    ),
    remainingAmount: Object.values(parts).reduce((rest, part) => rest - part, amount),
    payments: [],
    paidAmount: 0,
    savedAmount: 0,
    openAmount: amount,
    dues: { payableAmount: amount, heldAmount: 0, discountAmount: 0, overdueAmount: 0, instalments: [] },
    createdBy: null,
    createdAt: '2020-03-01T12:00:00Z',
    updatedAt: '2020-03-01T12:00:00Z',
    ...fields,
  };
}

/** The one line of a work item of the same name, with what the invoice form reads of it. */
export const aPlacedLine = (id: string, expectedCost: number, fields: Partial<PlacedLine> = {}, billed = 0) =>
  ({
    id,
    parentId: id,
    parentName: id,
    description: null,
    expectedCost,
    quotedAmount: null,
    costState: billed === 0 ? 'estimated' : 'in_progress',
    invoiceLinks: billed === 0 ? [] : [{ invoiceStatus: 'pending', itemizedAmount: billed }],
    ...fields,
  }) as PlacedLine;
