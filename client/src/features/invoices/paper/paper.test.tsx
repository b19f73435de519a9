import type { EInvoiceReading, Invoice } from '@cornerstone/contracts';
import { screen, waitFor } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { renderScreen, stubApi } from '@/test';
import { anInvoice } from '@/test/invoices';
import { blankDraft } from '../form/draft';
import { InvoiceDialog } from '../form/InvoiceDialog';
import { reckon } from '../form/reckoning';
import { isValidIban } from '../transfer/iban';
import { TransferSection } from '../transfer/TransferSection';
import { filledIn } from './filledIn';
import { inPaperless } from './source';

const USUAL = 'DE82000000000000004701';
const OTHER = 'DE55000000000000004702';

/** 11,900 in all, of which 4,000 were paid before. */
const reading = {
  draft: {
    invoiceNumber: 'R-9',
    date: '2020-06-01',
    dueDate: null,
    sellerName: 'Roofer Ltd',
    vendorId: 'roofer',
    vendorName: 'Roofer',
    iban: OTHER,
    currency: 'EUR',
    grossTotal: 11900,
    prepaid: 4000,
    amountDue: 7900,
    kind: 'final',
    cashDiscount: null,
    duplicateOf: null,
  },
  stated: {
    typeCode: '877',
    currency: 'EUR',
    grossTotal: 11900,
    paymentReference: 'K-12',
    precedingInvoices: ['R-0'],
    cashDiscounts: [{ percent: 0, until: '2020-07-01', base: null }],
  },
} as EInvoiceReading;

it.each<[string, Invoice[], number, number]>([
  ['nothing is entered', [], 1_190_000, 400_000],
  ['the instalment is entered', [anInvoice({ amount: 4000 })], 790_000, 0],
  ['a part is entered', [anInvoice({ amount: 1000 })], 1_090_000, 300_000],
  ['its retention is still open', [anInvoice({ amount: 4200, paidAmount: 4000 })], 770_000, 0],
  ['it was entered as a last invoice', [anInvoice({ amount: 4000, kind: 'final' })], 790_000, 0],
  ['the file names it', [anInvoice({ amount: 1000, kind: 'final', invoiceNumber: 'R-0' })], 1_090_000, 300_000],
  ['only another job is entered', [anInvoice({ amount: 500, kind: 'final' })], 1_190_000, 400_000],
])('counts a prepaid amount once when %s', (_, invoices, amount, advance) => {
  expect(reckon({ ...blankDraft(), ...filledIn(reading, 'EUR') }, [], invoices)).toMatchObject({ amount, advance });
});

it('takes over neither amount nor account from an invoice in another currency', () => {
  expect({ ...blankDraft(), ...filledIn(reading, 'CHF') }).toMatchObject({
    invoiceNumber: 'R-9',
    amount: null,
    iban: '',
  });
});

it('knows an IBAN by its check digits', () => {
  expect(['de82 0000 0000 0000 0047 01', 'DE82000000000000004710', ''].map(isValidIban)).toEqual([true, false, false]);
});

it('fills the form in, warns of another account, and saves the advance and the document with it', async () => {
  const invoice = anInvoice({ amount: 11900, date: '2020-06-01' });
  const calls = stubApi({
    'POST /api/invoices/read/paperless': reading,
    'GET /api/vendors': { vendors: [] },
    'GET /api/vendors/roofer/invoices': { invoices: [] },
    'GET /api/vendors/roofer/ibans': { ibans: [USUAL] },
    'GET /api/budget-lines': { items: [] },
    'POST /api/vendors/roofer/invoices': { invoice },
    'POST /api/invoices/first/payments': { invoice },
    'POST /api/document-links': {},
  });
  const onCreated = vi.fn();
  const { user } = renderScreen(
    <InvoiceDialog source={inPaperless(41)} onSource={vi.fn()} onCreated={onCreated} onClose={vi.fn()} />,
  );
  expect(await screen.findByRole('alert')).toHaveTextContent('DE82 0000 0000 0000 0047 01');
  await user.click(screen.getByRole('button', { name: 'Save' }));
  await waitFor(() => expect(onCreated).toHaveBeenCalledOnce());
  expect(calls.filter(({ route }) => route.startsWith('POST')).map(({ body }) => body)).toMatchObject([
    { paperlessDocumentId: 41 },
    {
      invoiceNumber: 'R-9',
      amount: 11900,
      kind: 'final',
      dueDate: '2020-07-01',
      iban: OTHER,
      paymentReference: 'K-12',
    },
    { amount: 4000, date: '2020-06-01' },
    { entityType: 'invoice', entityId: 'first', paperlessDocumentId: 41 },
  ]);
});

it('shows the code for another account only once the vendor has confirmed it', async () => {
  const transfer = { payee: 'Roofer', iban: OTHER, amount: 1234.5, discount: 0, reference: 'R-9', obstacle: null };
  stubApi({
    'GET /api/invoices/first/transfer': { transfer: { ...transfer, giroCode: 'data:,', differsFrom: [USUAL] } },
  });
  const { user } = renderScreen(<TransferSection invoiceId="first" />);
  expect(await screen.findByRole('alert')).toHaveTextContent('This is not the account that Roofer has used before');
  expect(screen.queryByRole('img', { name: /GiroCode/ })).not.toBeInTheDocument();
  await user.click(screen.getByRole('button', { name: 'The firm has confirmed it' }));
  expect(screen.getByRole('img', { name: 'GiroCode for €1,234.50 to Roofer' })).toBeInTheDocument();
});
