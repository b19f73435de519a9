import type { Forecast } from '@cornerstone/contracts';
import { screen, waitFor } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { describeFinish } from '@/features/workitems';
import { createFormat } from '@/lib';
import { toIsoDate } from '@/lib/days';
import { renderScreen, stubApi } from '@/test';
import { ReadOnlyContext } from '@/ui';
import { finishSteps } from './curves';
import { delayPrice } from './delayPrice';
import { ForecastPage } from './ForecastPage';

// Without a layout, Recharts has nothing to draw on.
vi.mock('./spread/SpreadChart', () => ({ SpreadChart: () => null }));

const settings = { monthlyWaitingCost: 1460, dailyWaitingCost: 48, usesExperience: false };
const forecast: Forecast = {
  finish: { planned: '2027-10-25', p50: '2027-10-29', p80: '2027-11-12', p95: '2027-11-19' },
  finishCurve: [
    { date: '2027-10-25', chance: 0.25 },
    { date: '2027-10-29', chance: 0.5 },
    { date: '2027-11-12', chance: 0.8 },
    { date: '2027-11-19', chance: 1 },
  ],
  cost: { planned: 500_000, p50: 501_000, p80: 512_000, p95: 520_000 },
  costCurve: [],
  chanceWithinFunds: 0.71,
  availableFunds: 508_000,
  milestones: [],
  waitingCost: { planned: 0, p50: 192, p80: 864, p95: 1200 },
  cashFlow: { months: [], sources: [] },
  drivers: { workItems: [], lines: [] },
  experience: {
    work: { count: 3, plannedDays: 20, actualDays: 25, factor: 1.25 },
    cost: { count: 0, planned: 0, actual: 0, factor: null },
    needed: 3,
  },
  assumptions: {
    ...settings,
    runs: 5000,
    correlation: 0.5,
    optimisticFactor: 0.9,
    pessimisticFactor: 1.5,
    uncertainItems: 4,
    fixedItems: 0,
    uncertainLines: 2,
    gaps: [],
  },
};

function show(changes: Partial<Forecast> = {}, isReadOnly = false) {
  const calls = stubApi({ 'GET /api/forecast': { ...forecast, ...changes }, 'PATCH /api/forecast/settings': settings });
  const page = (
    <ReadOnlyContext value={isReadOnly}>
      <ForecastPage />
    </ReadOnlyContext>
  );
  return { calls, ...renderScreen(page) };
}

it.each([
  [0.71, '71%'],
  [0.99, '99%'],
  [0.996, 'over 99%'],
  [1, 'over 99%'],
  [0.004, 'under 1%'],
  [0, 'under 1%'],
])('opens with its sentence, and writes a chance of %d as %s', async (chanceWithinFunds, words) => {
  show({ chanceWithinFunds });
  expect(await screen.findByText(/^Four times in five you/)).toHaveTextContent(
    'you are in by November 12, 2027, and it costs no more than €512,000.',
  );
  expect(screen.getByText(`The chance that your money is enough: ${words}.`)).toBeInTheDocument();
});

it('tells a viewer the chance of a date and the date of a chance, and lets them change nothing', async () => {
  const { user } = show({}, true);
  expect(await screen.findByText('Chance of being in by then: 50%')).toBeInTheDocument();

  await user.tripleClick(screen.getByRole('textbox', { name: 'The lease ends on' }));
  await user.keyboard('2027-11-12');
  await user.tripleClick(screen.getByRole('textbox', { name: 'How sure, in percent' }));
  await user.keyboard('51{Tab}');
  expect(screen.getByText('Chance of being in by then: 80%')).toBeInTheDocument();
  expect(screen.getByText('Keep the flat until November 12, 2027')).toBeInTheDocument();
  expect(screen.getAllByRole('textbox')).toHaveLength(2);
  expect(screen.queryByRole('checkbox')).not.toBeInTheDocument();
});

it('applies experience when asked to', async () => {
  const { user, calls } = show();
  expect(await screen.findByText('Work took 25% longer than planned.')).toBeInTheDocument();
  await user.click(screen.getByRole('checkbox'));
  await waitFor(() => expect(calls.find(({ body }) => body)?.body).toEqual({ usesExperience: true }));
});

it('promises no date without work, and says what is missing', async () => {
  show({ finish: null, assumptions: { ...forecast.assumptions, uncertainItems: 0, gaps: ['no_work'] } });
  expect(await screen.findByText('Four times in five the house costs no more than €512,000.')).toBeInTheDocument();
  expect(screen.getByRole('link', { name: 'Add work' })).toBeInTheDocument();
  expect(screen.queryByText('When can we give notice?')).not.toBeInTheDocument();
});

it('sorts the runs into weeks', () => {
  const steps = finishSteps(forecast.finishCurve);
  expect(steps.map(({ value, share }) => [toIsoDate(value), Math.round(100 * share)])).toEqual([
    ['2027-10-24', 0],
    ['2027-10-31', 50],
    ['2027-11-07', 0],
    ['2027-11-14', 30],
    ['2027-11-21', 20],
  ]);
});

it.each([
  ['2027-03-08', 'move-in is 7 days later, which costs €336'],
  ['2027-02-28', 'move-in is 1 day earlier, which saves €48'],
  ['2027-03-01', 'move-in stays the same'],
])('prices a move from 1 March to %s', (finish, words) => {
  const price = delayPrice(settings, createFormat('en-US', 'EUR'));
  expect(describeFinish({ previousFinish: '2027-03-01', finish }, price)).toBe(words);
});
