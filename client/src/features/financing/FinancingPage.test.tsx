import { screen, waitFor, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { refusal, renderScreen, stubApi } from '@/test';
import { aLine, aSource } from '@/test/budget';
import { FinancingPage } from './FinancingPage';

const savings = aSource('Savings', {
  totalAmount: 5000,
  paidAmount: 5200.5,
  unclaimedAmount: 5200.5,
  leftAmount: -200.5,
});
const loan = aSource('Loan', {
  sourceType: 'bank_loan',
  totalAmount: 9000,
  paidAmount: 700,
  unclaimedAmount: 700,
  leftAmount: 8300,
});
const aPayment = (vendorName: string, amount: number) => ({
  id: vendorName,
  invoiceId: vendorName,
  vendorName,
  date: '2027-01-04',
  amount,
  paymentAmount: amount,
  claimedOn: null,
});

function show(url: string) {
  const calls = stubApi({
    'GET /api/auth/me': { user: { role: 'admin' } },
    'GET /api/budget-sources': { budgetSources: [loan, savings] },
    'GET /api/budget-sources/:id/payments': { payments: [aPayment('Roofer', 400), aPayment('Tiler', 300)] },
    'GET /api/budget-sources/:id/budget-lines': {
      workItemLines: [{ ...aLine('Tiles'), parentType: 'work_item', parentId: '1', parentName: 'Tiling' }],
      householdItemLines: [{ ...aLine('Oven'), parentType: 'household_item', parentId: '2', parentName: 'Kitchen' }],
    },
    'POST /api/budget-sources/Loan/payments/claim': { payments: [{ id: 'new' }] },
    'GET /api/pdf-exports': { exports: [] },
    'POST /api/budget-sources/Loan/claim-letters': {
      letter: { fileUrl: '/letter.pdf', pageCount: 2 },
      gaps: [{ invoiceId: 'Tiler', vendorName: 'Tiler', document: 'tiles.pdf', reason: 'encrypted' }],
    },
    'PATCH /api/budget-sources/:id/budget-lines/move': {},
    'DELETE /api/budget-sources/Savings': refusal(409, 'BUDGET_SOURCE_IN_USE'),
  });
  const writes = () => calls.filter(({ route }) => !route.startsWith('GET'));
  return { ...renderScreen(<FinancingPage />, { url, path: '/budget/financing/:id?' }), writes };
}
const button = (name: string | RegExp) => screen.findByRole('button', { name });

it('names an overdrawn source first, and counts only loans as claimable', async () => {
  show('/budget/financing');
  expect(await screen.findByText('“Savings” is overdrawn by €200.50')).toBeInTheDocument();
  expect(
    screen.getByText('€8,100 of your €14,000 is not spent yet. You can claim €700.00 from the bank now.'),
  ).toBeInTheDocument();
});

it('claims the chosen payments, and undoes that by the ids that were answered', async () => {
  const { user, writes } = show('/budget/financing/Loan');
  await user.click(await screen.findByRole('checkbox', { name: 'Tiler, €300.00' }));
  await user.click(await button('Mark as claimed'));
  await user.click(await button('Undo'));
  await waitFor(() =>
    expect(writes().map(({ body }) => body)).toEqual([
      { paymentIds: ['Tiler'], claimedOn: expect.stringMatching(/^\d{4}-\d\d-\d\d$/) as string },
      { paymentIds: ['new'], claimedOn: null },
    ]),
  );
});

it('writes to the bank, names what is missing, and claims the payments in the letter', async () => {
  const { user, writes } = show('/budget/financing/Loan');
  await user.click(await screen.findByRole('checkbox', { name: 'Tiler, €300.00' }));
  await user.click(await button('Write to the bank'));
  await user.click(await button('Make the PDF'));
  expect(await screen.findByText(/“tiles.pdf” is protected by a password/)).toBeInTheDocument();
  const dialog = within(screen.getByRole('dialog', { name: 'Letter to the bank' }));
  await user.click(dialog.getByRole('button', { name: 'Mark as claimed' }));
  await waitFor(() =>
    expect(writes()).toMatchObject([
      { body: { paymentIds: ['Tiler'], locale: 'en' } },
      { body: { paymentIds: ['Tiler'] } },
    ]),
  );
});

it('moves costs of work and of purchases to another source, and back', async () => {
  const { user, writes } = show('/budget/financing/Savings');
  await user.click(await button('Planned costs (2)'));
  await user.click(screen.getByRole('checkbox', { name: 'Choose all' }));
  await user.click(await button(/Move to/));
  await user.click(await screen.findByRole('option', { name: 'Loan' }));
  await user.click(await button('Move 2 costs'));
  await user.click(await button('Undo'));
  const lines = { workItemBudgetIds: ['Tiles'], householdItemBudgetIds: ['Oven'] };
  await waitFor(() =>
    expect(writes()).toMatchObject([
      { params: { id: 'Savings' }, body: { ...lines, targetSourceId: 'Loan' } },
      { params: { id: 'Loan' }, body: { ...lines, targetSourceId: 'Savings' } },
    ]),
  );
});

it('says why a source cannot be deleted', async () => {
  const { user } = show('/budget/financing/Savings');
  await user.click(await button('Delete source'));
  expect(await screen.findByText(/still use this source/)).toBeInTheDocument();
});
