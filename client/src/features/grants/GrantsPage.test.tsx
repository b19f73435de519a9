import { screen, waitFor } from '@testing-library/react';
import { expect, it } from 'vitest';
import { renderScreen, stubApi } from '@/test';
import { deadlineOf } from './deadline';
import { GrantsPage } from './GrantsPage';

const heating = {
  id: 'heating',
  name: 'Heating',
  reductionType: 'percentage',
  reductionValue: 20,
  maximumAmount: 10500,
  applicationStatus: 'eligible',
  applicationDeadline: '2020-03-31',
  description: null,
  eligibility: null,
  notes: null,
  applicableCategories: [],
  payback: { min: 1800, expected: 2000, max: 2100 },
  excess: { min: 0, expected: 0, max: 100 },
  items: [{ type: 'work_item', id: '1', name: 'Heat pump', payback: { min: 1800, expected: 2000, max: 2200 } }],
};

function show(url: string) {
  const calls = stubApi({
    'GET /api/auth/me': { user: { role: 'admin' } },
    'GET /api/subsidy-programs': { subsidyPrograms: [heating] },
    'GET /api/budget-categories': { categories: [] },
    'GET /api/work-items': { items: [] },
    'GET /api/household-items': { items: [{ id: '1', name: 'Stove' }] },
    'POST /api/household-items/1/subsidies': {},
  });
  const writes = () => calls.filter(({ route }) => !route.startsWith('GET'));
  return { ...renderScreen(<GrantsPage />, { url, path: '/budget/grants/:id?' }), writes };
}

it('says what a grant pays, what its cap cuts off, and that its deadline has passed', async () => {
  show('/budget/grants');
  expect(await screen.findByText('Grants should pay back €2,000')).toBeInTheDocument();
  expect(screen.getByText('20% of costs up to €10,500')).toBeInTheDocument();
  expect(screen.getByText('If costs come in high, the cap cuts off up to €100.00')).toBeInTheDocument();
  expect(screen.getByText('Deadline missed on Mar 31, 2020')).toBeInTheDocument();
});

it('links a purchase, though linked work has the same id', async () => {
  const { user, writes } = show('/budget/grants/heating');
  await user.type(await screen.findByRole('combobox', { name: 'Link work or a purchase' }), 'Sto');
  await user.click(await screen.findByRole('option', { name: 'Stove' }));
  await waitFor(() =>
    expect(writes()).toMatchObject([
      { route: 'POST /api/household-items/1/subsidies', body: { subsidyProgramId: 'heating' } },
    ]),
  );
});

it.each([
  ['eligible', '2027-01-10', 'missed'],
  ['eligible', '2027-01-11', 'soon'],
  ['eligible', '2027-02-10', 'soon'],
  ['eligible', '2027-02-11', 'later'],
  ['applied', '2027-01-10', undefined],
] as const)(
  'on 11 January, a grant that is %s with a deadline of %s is %s',
  (applicationStatus, applicationDeadline, urgency) => {
    expect(deadlineOf({ applicationStatus, applicationDeadline }, '2027-01-11')?.urgency).toBe(urgency);
  },
);
