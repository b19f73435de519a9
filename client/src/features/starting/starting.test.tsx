import type { Source } from '@cornerstone/contracts';
import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { refusal, renderScreen, stubApi, type ApiCall } from '@/test';
import { anOverview, aSource } from '@/test/budget';
import { aTimeline, aTimelineItem } from '@/test/plan';
import { FirstSteps } from './FirstSteps';
import { guessCountry } from './guide/guessCountry';
import { Guide } from './guide/Guide';
import { useProgress } from './useProgress';

const NOTHING = { work: false, funds: false, costs: false };

function Start() {
  const { step } = useProgress(NOTHING);
  return step ? <Guide step={step} hasWork /> : <FirstSteps basics={NOTHING} />;
}

/** Answers the changes that were sent, other than to preferences. */
function stubHouse(stage?: string, answers: Parameters<typeof stubApi>[0] = {}) {
  const calls = stubApi({
    'GET /api/auth/me': { user: { id: '1', role: 'admin' } },
    'GET /api/users': { users: [{ id: '1' }] },
    'GET /api/users/me/preferences': { preferences: stage ? [{ key: 'firstRun', value: stage }] : [] },
    'PATCH /api/users/me/preferences': {},
    'GET /api/settings': { projectName: 'Cornerstone', timeZone: 'UTC', calendar: null },
    'PATCH /api/settings': {},
    'GET /api/calendar/regions': { regions: [] },
    'GET /api/templates': { templates: [] },
    'GET /api/timeline': aTimeline({ workItems: [] }),
    'GET /api/budget/overview': { overview: anOverview(0) },
    'GET /api/budget-sources': { budgetSources: [] },
    'GET /api/vendors': { vendors: [{ id: 'Mason' }], pagination: { totalPages: 1 } },
    ...answers,
  });
  return () =>
    calls.filter(({ route, body }) => body && !route.endsWith('preferences')).map(({ route, body }) => [route, body]);
}

it('proposes a name, the time zone and a working week, so that one click will do', async () => {
  const sent = stubHouse();
  const { user } = renderScreen(<Start />);
  await user.click(await screen.findByRole('button', { name: 'Continue' }));
  expect(await screen.findByRole('heading', { name: 'How do you want to begin?' })).toHaveFocus();
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const calendar = { workingDays: [1, 2, 3, 4, 5], holidayRegion: null, closures: [] };
  expect(sent()).toEqual([['PATCH /api/settings', { projectName: 'Our house', timeZone, calendar }]]);
});

it('offers no template once there is work', async () => {
  const workItems = [aTimelineItem('Walls', '2027-03-01', '2027-04-01')];
  stubHouse('plan', { 'GET /api/timeline': aTimeline({ finish: '2027-04-01', workItems }) });
  renderScreen(<Start />);
  await screen.findByText('Your plan has 1 work item.');
  expect(screen.queryByRole('button', { name: 'Use this template' })).not.toBeInTheDocument();
});

it('corrects own money that was saved before the loan failed, and does not add it again', async () => {
  const budgetSources: Source[] = [];
  const mishaps = [undefined, refusal(500, 'INTERNAL_ERROR')];
  const sent = stubHouse('funds', {
    'GET /api/budget-sources': () => ({ budgetSources }),
    'PATCH /api/budget-sources/:id': {},
    'POST /api/budget-sources': ({ body }: ApiCall) => {
      const mishap = mishaps.shift();
      const budgetSource = aSource(String(budgetSources.length), body as Source);
      if (!mishap) budgetSources.push(budgetSource);
      return mishap ?? { budgetSource };
    },
  });
  const { user } = renderScreen(<Start />);
  await user.type(await screen.findByRole('textbox', { name: 'Own money' }), '900');
  await user.type(screen.getByRole('textbox', { name: 'Loan' }), '4000{Enter}');
  await screen.findByRole('alert');
  await user.clear(screen.getByRole('textbox', { name: 'Own money' }));
  await user.keyboard('1000{Enter}');

  await screen.findByRole('button', { name: 'See the forecast' });
  const loan = ['POST /api/budget-sources', { name: 'Loan', sourceType: 'bank_loan', totalAmount: 4000 }];
  expect(sent()).toEqual([
    ['POST /api/budget-sources', { name: 'Own money', sourceType: 'savings', totalAmount: 900 }],
    loan,
    ['PATCH /api/budget-sources/0', { totalAmount: 1000 }],
    loan,
  ]);
});

it('leads on with what is still open, until the list is hidden', async () => {
  stubHouse('checklist');
  const basics = { work: true, funds: false, costs: true };
  const Checklist = () => useProgress(basics).hasChecklist && <FirstSteps basics={basics} />;
  const { user } = renderScreen(<Checklist />);
  await screen.findByText('3 of 6 done');
  expect(screen.getAllByRole('link').map((link) => link.getAttribute('href'))).toEqual([
    '/budget?dialog=funds',
    '/forecast',
    '/settings/people',
  ]);
  await user.click(screen.getByRole('button', { name: 'Hide this list' }));
  expect(screen.queryByText('First steps')).not.toBeInTheDocument();
});

it('guesses the country from the languages where the time zone names none', () => {
  expect(guessCountry(['AT', 'DE', 'US'], 'UTC', ['de', 'de-AT', 'en-US'])).toBe('AT');
  expect(guessCountry(['AT', 'DE', 'US'], 'UTC', ['de'])).toBeUndefined();
});
