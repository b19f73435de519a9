import { screen, waitFor } from '@testing-library/react';
import { expect, it } from 'vitest';
import { renderScreen, stubApi } from '@/test';
import { aBreakdown, aLine, anOverview, aSource } from '@/test/budget';
import { BudgetPage } from './BudgetPage';

const LINES = '/api/work-items/Tiling/budgets';

function show(line = aLine('Tiles'), answers: Parameters<typeof stubApi>[0] = {}) {
  const calls = stubApi({
    'GET /api/auth/me': { user: { role: 'admin' } },
    'GET /api/budget/overview': { overview: anOverview(5000, [800, 1000, 1200]) },
    'GET /api/budget/tree': aBreakdown('Tiling', line),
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
  const { user, writes } = show(aLine('Tiles', { budgetSourceId: 'Loan' }));
  await user.type(await field('New cost'), 'Grout{Tab}120.50{Enter}');
  await waitFor(() =>
    expect(writes()).toEqual([{ description: 'Grout', plannedAmount: 120.5, budgetSourceId: 'Loan' }]),
  );
});

it('edits a net amount as it was entered, beside its gross', async () => {
  const { user, writes } = show(aLine('Tiles', { includesVat: false, grossAmount: 1190 }));
  const amount = await field('Net amount');
  expect(amount).toHaveValue('€1,000.00');
  expect(screen.getByText('€1,190.00 with VAT')).toBeInTheDocument();
  await user.clear(amount);
  await user.type(amount, '1100{Enter}');
  await waitFor(() => expect(writes()).toEqual([{ plannedAmount: 1100 }]));
});

it('multiplies quantity and price even before the quantity is saved', async () => {
  const { user, writes } = show(undefined, { [`PATCH ${LINES}/Tiles`]: () => new Promise(() => {}) });
  await user.click(await button('Details of Tiles'));
  await user.type(await field('Quantity'), '85');
  await user.type(await field('Price per unit'), '60{Enter}');
  await waitFor(() =>
    expect(writes()).toEqual([{ quantity: 85 }, { quantity: 85, unitPrice: 60, plannedAmount: 5100 }]),
  );
});

it('brings a deleted line back', async () => {
  const { user, writes } = show(aLine('Tiles', { includesVat: false, vatRate: 7 }));
  await user.click(await button('Details of Tiles'));
  await user.click(await button('Delete cost'));
  await user.click(await button('Undo'));
  await waitFor(() => expect(writes()[1]).toMatchObject({ plannedAmount: 1000, includesVat: false, vatRate: 7 }));
});
