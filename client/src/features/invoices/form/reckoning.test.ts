import type { Invoice, PlacedLine } from '@cornerstone/contracts';
import { describe, expect, it } from 'vitest';
import { anInvoice, aPlacedLine } from '@/test/invoices';
import { percentOf, shareOut } from '../cents';
import { blankDraft, type InvoiceDraft } from './draft';
import { reckon } from './reckoning';
import { toRequest } from './request';

function enter(entries: Partial<InvoiceDraft>, lines: PlacedLine[] = [], invoices: Invoice[] = []) {
  const draft = { ...blankDraft(), date: '2020-06-01', ...entries };
  const reckoning = reckon(draft, lines, invoices);
  return { ...reckoning, partsByLine: Object.fromEntries(reckoning.parts), request: () => toRequest(draft, reckoning) };
}

describe('cents', () => {
  it('keep 100.00 whole over three lines', () => {
    expect(shareOut(10_000, [1, 1, 1])).toEqual([3333, 3334, 3333]);
    expect(shareOut(10_000, [0, 0])).toEqual([5000, 5000]);
  });

  it('round half a cent up, where floating point would round it down', () => {
    expect(percentOf(2010, 5)).toBe(101);
    expect(percentOf(1000, 1.15)).toBe(12);
  });
});

describe('the split', () => {
  const lines = [
    aPlacedLine('old', 500, { costState: 'settled' }),
    aPlacedLine('roof', 3000),
    aPlacedLine('gutter', 1000),
  ];

  it('offers the open lines and fills only the next job', () => {
    const { offered, partsByLine } = enter({ amount: 800 }, lines);
    expect(offered.map(({ id }) => id)).toEqual(['roof', 'gutter']);
    expect(partsByLine).toEqual({ roof: 80_000 });
  });

  it('fills the lines that were quoted together, in proportion', () => {
    const quotation = anInvoice({ amount: 4000, status: 'quotation' }, { roof: 3000, gutter: 1000 });
    expect(enter({ amount: 800 }, lines, [quotation]).partsByLine).toEqual({ roof: 60_000, gutter: 20_000 });
  });

  it('prefers the job in progress', () => {
    const instalment = anInvoice({ amount: 100 }, { gutter: 100 });
    expect(enter({ amount: 800 }, lines, [instalment]).partsByLine).toEqual({ gutter: 80_000 });
  });

  it('keeps a typed part, gives the others the rest, and refuses too much', () => {
    const both = { amount: 800, lineIds: ['roof', 'gutter'] };
    expect(enter({ ...both, typedParts: { roof: 0.1 } }, lines).partsByLine).toEqual({ roof: 10, gutter: 79_990 });
    expect(enter({ ...both, typedParts: { roof: 800.01 } }, lines).request).toThrow('ITEMIZED_SUM_EXCEEDS_INVOICE');
  });
});

describe('a running total', () => {
  const roof = [aPlacedLine('roof', 119_000, { quotedAmount: 119_000 }, 35_700)];
  const first = anInvoice({ amount: 35_700 }, { roof: 35_700 });
  const running = { amount: 59_500, isRunningTotal: true };

  it('adds only the difference, and the retention is taken of that', () => {
    expect(enter({ ...running, retention: 5 }, roof, [first]).request()).toMatchObject({
      amount: 23_800,
      retainedAmount: 1190,
      kind: 'progress',
      split: [{ budgetLineId: 'roof', itemizedAmount: 23_800 }],
    });
  });

  it('leaves out quotations, later invoices, other work and what was unticked', () => {
    const invoices = [
      anInvoice({ id: 'later', amount: 1, date: '2020-06-02' }, { roof: 1 }),
      anInvoice({ id: 'other', amount: 20 }, { gutter: 20 }),
      anInvoice({ id: 'unticked', amount: 300 }, { roof: 300 }),
      first,
      anInvoice({ id: 'offer', amount: 4000, status: 'quotation' }, { roof: 4000 }),
    ];
    expect(enter({ ...running, skippedIds: ['unticked'] }, roof, invoices).subtracted).toBe(3_570_000);
  });

  it('counts instalments that are on no line, back to the last final invoice', () => {
    const invoices = [anInvoice({ amount: 500 }), anInvoice({ amount: 60, kind: 'final' }), anInvoice({ amount: 7 })];
    expect(enter(running, [], invoices).amount).toBe(5_900_000);
  });

  it('covers instalments that were each for another line', () => {
    const lines = [...roof, aPlacedLine('gutter', 2000, {}, 800)];
    const second = anInvoice({ id: 'second', amount: 800 }, { gutter: 800 });
    expect(enter(running, lines, [second, first]).amount).toBe(2_300_000);
  });

  it('must add something', () => {
    expect(enter({ ...running, amount: 35_700 }, roof, [first]).request).toThrow('adds_nothing');
  });

  it('is taken for the last at the quote, and warned of from the first cent above', () => {
    expect(enter({ ...running, amount: 119_000 }, roof, [first])).toMatchObject({
      isLast: true,
      aboveQuote: undefined,
    });
    expect(enter({ ...running, amount: 119_000.01 }, roof, [first]).aboveQuote).toEqual({
      quoted: 11_900_000,
      billed: 11_900_001,
    });
  });
});

it('knows a repeated number however it is spaced, but not a quotation’s', () => {
  const invoice = anInvoice({ amount: 1, invoiceNumber: 'RE 17' });
  expect(enter({ invoiceNumber: 're17 ' }, [], [invoice]).repeated).toBe(invoice);
  expect(enter({ invoiceNumber: 'RE 17' }, [], [{ ...invoice, status: 'quotation' }]).repeated).toBeUndefined();
});

it.each([150, -150])('sends a credit note typed as %d as negative, on the line last billed', (amount) => {
  const roof = aPlacedLine('roof', 900, { costState: 'settled' }, 900);
  expect(
    enter({ type: 'credit', amount }, [roof], [anInvoice({ amount: 900 }, { roof: 900 })]).request(),
  ).toMatchObject({
    kind: 'credit',
    amount: -150,
    split: [{ budgetLineId: 'roof', itemizedAmount: -150 }],
  });
});

it('does not mark an invoice as paid whole while part of it is retained', () => {
  expect(enter({ amount: 100, isPaid: true }).request().status).toBe('paid');
  expect(enter({ amount: 100, isPaid: true, retention: 5 }).request().status).toBe('pending');
});
