import { screen, waitFor, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { refusal, renderScreen, stubApi, type ApiCall } from '@/test';
import { aCostTree, aLine, anOverview, aSource, figuresOf } from '@/test/budget';
import { BudgetPage } from './BudgetPage';

const LINES = '/api/work-items/Tiling/budgets';

function show(line = aLine('Tiles'), answers: Parameters<typeof stubApi>[0] = {}) {
  const calls = stubApi({
    'GET /api/auth/me': { user: { role: 'admin' } },
    'GET /api/budget/overview': { overview: anOverview(5000, [800, 1000, 1200]) },
    'GET /api/budget/tree': aCostTree('Tiling', line, aLine('Labour', { budgetSourceId: 'Loan' })),
    'GET /api/vendors': { vendors: [], pagination: { totalPages: 1 } },
    'GET /api/areas': { areas: [] },
    'GET /api/users': { users: [] },
    'GET /api/budget-sources': { budgetSources: [aSource('Savings')] },
    'GET /api/budget-categories': { categories: [] },
    [`POST ${LINES}`]: {},
    [`PATCH ${LINES}/Tiles`]: {},
    [`DELETE ${LINES}/Tiles`]: null,
    ...answers,
  });
  const writes = () => calls.filter(({ route }) => !route.startsWith('GET')).map(({ body }) => body);
  return { ...renderScreen(<BudgetPage />, { url: '/budget?item=Tiling' }), writes };
}
const button = (name: string) => screen.findByRole('button', { name });
const field = (name: string) => screen.findByRole('textbox', { name });

it('leads from an empty budget to the first funds', async () => {
  const { user, writes } = show(undefined, {
    'GET /api/budget/overview': { overview: anOverview(0) },
    'GET /api/budget-sources': { budgetSources: [] },
    'POST /api/budget-sources': {},
  });
  await user.click(await button('Add funds'));
  await user.type(await field('Name'), 'Savings');
  await user.type(await field('Amount'), '90,000{Enter}');
  await waitFor(() => expect(writes()).toEqual([{ name: 'Savings', sourceType: 'savings', totalAmount: 90000 }]));
});

it('adds the next line from the same source as the last', async () => {
  const { user, writes } = show();
  await user.type(await field('New cost'), 'Grout{Tab}120.50{Enter}');
  await waitFor(() =>
    expect(writes()).toEqual([{ description: 'Grout', plannedAmount: 120.5, budgetSourceId: 'Loan' }]),
  );
});

it('edits a net amount as it was entered, beside its gross', async () => {
  const { user, writes } = show(aLine('Tiles', { includesVat: false, grossAmount: 1190, expectedCost: 1190 }));
  await user.click(await button('Tiles'));
  const amount = await field('Net amount');
  expect(amount).toHaveValue('€1,000.00');
  expect(screen.getByText(/Counts as €1,190.00 with VAT/)).toBeInTheDocument();
  // Passing through the field, or confirming it as it is, saves nothing.
  await user.type(amount, '{Enter}{Tab}');
  await user.clear(amount);
  await user.type(amount, '1100{Enter}');
  await waitFor(() => expect(writes()).toEqual([{ plannedAmount: 1100 }]));
});

it('multiplies quantity and price even before the quantity is saved', async () => {
  const { user, writes } = show(undefined, { [`PATCH ${LINES}/Tiles`]: () => new Promise(() => {}) });
  await user.click(await button('Tiles'));
  await user.type(await field('Quantity'), '85');
  await user.type(await field('Price per unit'), '60{Enter}');
  await waitFor(() =>
    expect(writes()).toEqual([{ quantity: 85 }, { quantity: 85, unitPrice: 60, plannedAmount: 5100 }]),
  );
});

it('brings a deleted line back from the trash, and says what stayed behind', async () => {
  const { user } = show(aLine('Tiles'), {
    'GET /api/trash': ({ query }: ApiCall) => ({ items: query.get('entityId') === 'Tiles' ? [{ id: 'entry' }] : [] }),
    'POST /api/trash/entry/restore': { problems: [{ code: 'no_room', name: null }] },
  });
  await user.click(await button('Tiles'));
  await user.click(await button('Delete cost'));
  await user.click(await button('Undo'));
  expect(await screen.findByText(/A link was left out, because its place is taken/)).toBeInTheDocument();
});

const instalment = {
  invoiceBudgetLineId: 'part',
  invoiceId: 'first',
  vendorId: 'Tiler',
  invoiceNumber: 'R-17',
  invoiceDate: '2027-01-04',
  invoiceStatus: 'pending',
  invoiceKind: 'progress',
  itemizedAmount: 400,
  actualCost: 400,
  actualCostPaid: 380,
} as const;
const partBilled = aLine('Tiles', {
  costState: 'in_progress',
  invoiceLinks: [instalment],
  figures: { ...figuresOf(800, 1000, 1200), paid: 380, owed: 20, stillExpected: 600 },
});
const figuresIn = (name: RegExp) =>
  within(screen.getByRole('row', { name }))
    .getAllByRole('cell')
    .map((cell) => cell.textContent);

it('opens a line down to invoices that add up to it, and says why it cannot be deleted', async () => {
  const { user } = show(partBilled, { [`DELETE ${LINES}/Tiles`]: refusal(409, 'BUDGET_LINE_IN_USE') });
  await user.click(await button('Tiles'));
  expect(await screen.findByRole('link', { name: 'Instalment R-17' })).toHaveAttribute(
    'href',
    '/budget/invoices/first',
  );
  expect(figuresIn(/Part billed/)).toEqual(['€1,000.00', '€380.00', '€20.00', '€600.00', '€1,000.00']);
  expect(figuresIn(/R-17/)).toEqual(['', '€380.00', '€20.00', '', '€400.00']);
  expect(figuresIn(/Not billed yet/)).toEqual(['', '', '', '€600.00', '€600.00']);

  await user.click(await button('Delete cost'));
  expect(await screen.findByText(/An invoice or a quote is assigned to this cost/)).toBeInTheDocument();
});

it('totals only what a search finds', async () => {
  const { user } = show(partBilled);
  await user.type(await screen.findByRole('searchbox'), 'r-17');
  await screen.findByText('Costs matching “r-17”');
  expect(figuresIn(/Costs matching/)).toEqual(['€1,000.00', '€380.00', '€20.00', '€600.00', '€1,000.00']);
  expect(screen.queryByText('Labour')).not.toBeInTheDocument();
});

it('says that the answer counts grants, and invoices that are on no line', async () => {
  const overview = anOverview(5000, [800, 1000, 1200]);
  overview.outlook.unassigned = figuresOf(70, 70, 70);
  overview.outlook.payback = { min: 80, expected: 100, max: 120 };
  show(undefined, { 'GET /api/budget/overview': { overview } });
  expect(await screen.findByText(/counts on €100 coming back from grants/)).toBeInTheDocument();
  expect(screen.getByText(/Invoices for €70.00 are not yet assigned/)).toBeInTheDocument();
  expect(screen.getByRole('link', { name: 'Assign now' })).toHaveAttribute(
    'href',
    '/budget/invoices?concern=unassigned',
  );
});
