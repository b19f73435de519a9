import { screen, waitFor, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { refusal, renderScreen, stubApi } from '@/test';
import { aLine, anOverview, aSource } from '@/test/budget';
import { aTimeline, aTimelineItem } from '@/test/plan';
import { OverviewPage } from './OverviewPage';

const planned = aTimeline({ finish: '2027-04-01', workItems: [aTimelineItem('Walls', '2027-03-01', '2027-04-01')] });
const nothingUnassigned = { figures: { expected: 0 }, invoices: [] };

/** The progress card is hidden: without a layout, Recharts has nothing to draw on. */
function show(answers: Parameters<typeof stubApi>[0] = {}, hidden = '["progress"]') {
  const calls = stubApi({
    'GET /api/auth/me': { user: { id: '1', role: 'member' } },
    'GET /api/users/me/preferences': { preferences: [{ key: 'dashboard.hiddenCards', value: hidden }] },
    'PATCH /api/users/me/preferences': {},
    'GET /api/attention': { items: [], total: 0, snoozed: [] },
    'GET /api/timeline': planned,
    'GET /api/budget/overview': { overview: anOverview(1500, [800, 1000, 1200]) },
    'GET /api/budget/tree': { groups: [], unassigned: nothingUnassigned },
    'GET /api/budget-sources': { budgetSources: [aSource('Savings')] },
    'GET /api/subsidy-programs': { subsidyPrograms: [] },
    'GET /api/diary-entries': { items: [] },
    'GET /api/invoices': { invoices: [], concerns: { open: { count: 0 } } },
    ...answers,
  });
  return { calls, ...renderScreen(<OverviewPage />) };
}

const card = async (name: string) => within(await screen.findByRole('region', { name }));

it('gives the two answers', async () => {
  show();
  expect(await screen.findByText('The money lasts, with €500 to spare')).toBeInTheDocument();
  expect(await screen.findByText('April 1, 2027')).toBeInTheDocument();
  expect(screen.queryByText('First steps')).not.toBeInTheDocument();
});

it('offers the first steps that are still to take, in place of empty cards', async () => {
  show({ 'GET /api/budget/overview': { overview: anOverview(0) } });
  expect(await screen.findByRole('link', { name: /^Enter your funds/ })).toHaveAttribute(
    'href',
    '/budget?dialog=funds',
  );
  expect(screen.queryByRole('link', { name: /^List the work/ })).not.toBeInTheDocument();
  expect(screen.queryByText('Open invoices')).not.toBeInTheDocument();
});

it('leaves the other cards standing when one fails, and tries that one again', async () => {
  const answers = [refusal(500, 'INTERNAL_ERROR'), { subsidyPrograms: [] }];
  const { user } = show({ 'GET /api/subsidy-programs': () => answers.shift() });
  const grants = await card('Grants');
  expect(await grants.findByText('This could not be loaded')).toBeInTheDocument();
  expect(await screen.findByText('Nothing is waiting to be paid.')).toBeInTheDocument();

  await user.click(grants.getByRole('button'));
  expect(await grants.findByText(/No grant is in sight/)).toBeInTheDocument();
});

it('still gives one answer when the other fails, and gives no all-clear', async () => {
  show({ 'GET /api/budget/overview': refusal(500, 'INTERNAL_ERROR') });
  expect(await screen.findByText('April 1, 2027')).toBeInTheDocument();
  expect(await (await card('Budget alerts')).findByText('This could not be loaded')).toBeInTheDocument();
});

it('remembers which cards are hidden, and keeps ids that it does not know', async () => {
  const { user, calls } = show({}, '["progress","weather","subsidies"]');
  await card('Open invoices');
  await waitFor(() => expect(screen.queryByText('Grants')).not.toBeInTheDocument());

  await user.click(screen.getByRole('button', { name: 'Customise the overview' }));
  await user.click(await screen.findByRole('switch', { name: 'Open invoices' }));
  await user.click(screen.getByRole('switch', { name: 'Grants' }));
  await user.click(screen.getByRole('button', { name: 'Done' }));

  await card('Grants');
  expect(screen.queryByText('Open invoices')).not.toBeInTheDocument();
  const value = '["progress","weather","invoices"]';
  await waitFor(() =>
    expect(calls.findLast(({ route }) => route.startsWith('PATCH'))?.body).toEqual({
      key: 'dashboard.hiddenCards',
      value,
    }),
  );
});

it('warns of unassigned invoices and lines over their estimate, in that order', async () => {
  const lines = [aLine('Mortar'), aLine('Bricks', { expectedCost: 1250.5 })];
  const cellar = { children: [], items: [{ id: 'Walls', name: 'Walls', lines }] };
  show({
    'GET /api/budget/tree': {
      groups: [{ items: [], children: [cellar] }],
      unassigned: { figures: { expected: 700 }, invoices: [{}, {}] },
    },
  });
  const rows = await (await card('Budget alerts')).findAllByRole('listitem');
  expect(rows.map((row) => row.textContent)).toEqual([
    '2 invoices not yet assigned €700.00 Counted on top of the planned costs until then',
    'Walls · Bricks €250.50 This much over its estimate of €1,000.00',
  ]);
});

it('orders open invoices by their next date, which may be a cash discount’s, without those at the head', async () => {
  const invoice = (vendorName: string, date: string, discountAmount = 0) => ({
    id: vendorName,
    vendorName,
    openAmount: 1000,
    cashDiscount: discountAmount ? { until: '2099-01-05' } : null,
    dues: { overdueAmount: 0, discountAmount, instalments: [{ date, amount: 950 }] },
  });
  const matter = {
    key: 'due',
    kind: 'invoice_due',
    recordType: 'invoice',
    recordId: 'Tiler',
    urgency: 'soon',
    date: '2099-01-01',
  };
  show({
    'GET /api/attention': { items: [matter], total: 1, snoozed: [] },
    'GET /api/invoices': {
      invoices: [invoice('Tiler', '2099-01-01'), invoice('Mason', '2099-01-10'), invoice('Roofer', '2099-01-30', 30)],
      concerns: { open: { count: 3, totalAmount: 3000 }, overdue: { count: 0 } },
    },
  });
  await (await card('Needs attention')).findByRole('listitem');
  const rows = await (await card('Open invoices')).findAllByRole('listitem');
  expect(rows.map((row) => row.textContent)).toEqual([
    'Roofer €1,000.00 Pay by Jan 5, 2099 to save €30.00',
    'Mason €1,000.00 €950.00 of it due on Jan 10, 2099',
  ]);
});
