import { screen, waitFor } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { refusal, renderScreen, stubApi } from '@/test';
import { anInvoice, aPlacedLine } from '@/test/invoices';
import { InvoiceDialog } from './form/InvoiceDialog';
import { PayButton } from './list/PayButton';
import { PaymentDialog } from './payments/PaymentDialog';
import { Payments } from './payments/Payments';

const invoice = anInvoice({ amount: 1000 }, { roof: 1000 });
const changesIn = (calls: ReturnType<typeof stubApi>) =>
  calls.filter(({ route }) => !route.startsWith('GET')).map(({ route, body }) => ({ route, body }));

it('keeps what was typed over a reload, warns of a repeated number, and saves once on a double click', async () => {
  const calls = stubApi({
    'GET /api/vendors': { vendors: [] },
    'GET /api/vendors/roofer/invoices': { invoices: [invoice] },
    'GET /api/budget-lines': { items: [aPlacedLine('roof', 9000, {}, 1000)] },
    'POST /api/vendors/roofer/invoices': { invoice },
  });
  const onCreated = vi.fn();
  const form = (
    <InvoiceDialog
      initial={{ vendor: { id: 'roofer', name: 'Roofer' } }}
      source={null}
      onSource={vi.fn()}
      onCreated={onCreated}
      onClose={vi.fn()}
    />
  );
  const before = renderScreen(form);
  await before.user.keyboard('R-1');
  await before.user.type(screen.getByRole('textbox', { name: 'Amount with VAT' }), '250');
  before.unmount();

  const { user } = renderScreen(form);
  expect(await screen.findByText(/^This number is already entered/)).toBeInTheDocument();
  expect(await screen.findByRole('textbox', { name: 'Amount for roof' })).toHaveValue('€250.00');
  await user.dblClick(screen.getByRole('button', { name: 'Save' }));
  await waitFor(() => expect(onCreated).toHaveBeenCalledOnce());
  expect(changesIn(calls)).toMatchObject([
    { body: { invoiceNumber: 'R-1', amount: 250, split: [{ budgetLineId: 'roof', itemizedAmount: 250 }] } },
  ]);
});

it('records one payment from a row, also on a double click, and takes it back', async () => {
  const calls = stubApi({
    'POST /api/invoices/first/payments': { payment: { id: 'paid' } },
    'DELETE /api/invoices/first/payments/paid': null,
  });
  const { user } = renderScreen(<PayButton invoice={invoice} />);
  await user.dblClick(screen.getByRole('button', { name: 'Record €1,000.00 as paid today to Roofer' }));
  await user.click(await screen.findByRole('button', { name: 'Undo' }));
  await waitFor(() =>
    expect(changesIn(calls)).toMatchObject([
      { body: { amount: 1000, discount: 0 } },
      { route: 'DELETE /api/invoices/first/payments/paid' },
    ]),
  );
});

it('sends money that came back as negative, and shows a refusal at the amount', async () => {
  const calls = stubApi({
    'GET /api/budget-sources': { budgetSources: [] },
    'POST /api/invoices/first/payments': refusal(400, 'PAYMENT_EXCEEDS_INVOICE'),
  });
  const payment = {
    id: 'paid',
    date: '2020-03-02',
    amount: 1000,
    discount: 0,
    budgetSourceId: null,
    claimedOn: null,
    note: null,
    planned: false,
  };
  const { user } = renderScreen(
    <Payments invoice={{ ...invoice, status: 'paid', payments: [payment], paidAmount: 1000, openAmount: 0 }} />,
  );
  await user.click(screen.getByRole('button', { name: 'Money came back' }));
  await user.keyboard('1200{Enter}');
  await waitFor(() =>
    expect(screen.getByRole('textbox', { name: 'Amount' })).toHaveAccessibleDescription(
      /more would come back than was paid/,
    ),
  );
  expect(changesIn(calls)).toMatchObject([{ body: { amount: -1200 } }]);
});

it('warns of the firm’s open defects once a payment reaches into the retention', async () => {
  const defect = { number: 1, title: 'Leak', status: 'rejected', vendor: { id: 'roofer' } };
  stubApi({
    'GET /api/budget-sources': { budgetSources: [] },
    'GET /api/defects': {
      defects: [
        { ...defect, id: 'open' },
        { ...defect, id: 'closed', status: 'accepted' },
        { ...defect, id: 'foreign', vendor: { id: 'tiler' } },
      ],
    },
  });
  const dues = { ...invoice.dues, payableAmount: 950, heldAmount: 50 };
  const { user } = renderScreen(<PaymentDialog invoice={{ ...invoice, dues }} onClose={vi.fn()} />);
  await user.keyboard('951{Tab}');
  expect(await screen.findByText(/releases the retention, but a defect of this firm/)).toBeInTheDocument();

  await user.tripleClick(screen.getByRole('textbox', { name: 'Amount' }));
  await user.keyboard('950{Tab}');
  expect(screen.queryByText(/releases the retention/)).not.toBeInTheDocument();
});
