import type { Baseline } from '@cornerstone/contracts';
import { screen, waitFor } from '@testing-library/react';
import { expect, it } from 'vitest';
import { renderScreen, stubApi } from '@/test';
import { aTimeline, aTimelineItem } from '@/test/plan';
import { BaselineComparison, BaselinesDialog } from '.';

const saved = (title: string, endDate: string) => ({ workItemId: title, title, startDate: '2027-03-01', endDate });
const contract: Baseline = {
  id: 'b1',
  name: 'Contract',
  itemCount: 3,
  finish: '2027-10-02',
  createdBy: null,
  createdAt: '2027-01-04T12:00:00.000Z',
  items: [saved('Walls', '2027-04-10'), saved('Roof', '2027-05-01'), saved('Painting', '2027-10-02')],
};
const workItems = [
  aTimelineItem('Walls', '2027-03-01', '2027-04-08'),
  aTimelineItem('Painting', '2027-03-01', '2027-10-14'),
  aTimelineItem('Roof', '2027-03-01', '2027-05-15'),
  aTimelineItem('Carport', '2027-03-01', '2027-09-01'),
];
const url = '/schedule?baseline=b1';

it.each([
  ['2027-10-14', 'Move-in on October 14, 12 days later than in “Contract”'],
  ['2027-10-01', 'Move-in on October 1, 1 day earlier than in “Contract”'],
  ['2027-10-02', 'Move-in on October 2, just as in “Contract”'],
])('compares a move-in on %s, and names the work that slipped', async (finish, sentence) => {
  stubApi({ 'GET /api/baselines/b1': contract });
  renderScreen(<BaselineComparison timeline={aTimeline({ finish, workItems })} />, { url });
  expect(await screen.findByText(sentence)).toBeInTheDocument();
  expect(screen.getAllByRole('link').map((link) => link.parentElement?.textContent)).toEqual([
    'Roof +14 days',
    'Painting +12 days',
  ]);
});

it('saves and renames, and stops comparing with a baseline that is deleted', async () => {
  const calls = stubApi({
    'GET /api/auth/me': { user: { id: '1', role: 'admin' } },
    'GET /api/baselines': { baselines: [contract] },
    'GET /api/baselines/b1': contract,
    'POST /api/baselines': contract,
    'PATCH /api/baselines/b1': contract,
    'DELETE /api/baselines/b1': null,
  });
  const { user, router } = renderScreen(<BaselinesDialog onClose={() => undefined} />, { url });

  await user.type(screen.getByRole('textbox', { name: 'Name' }), 'May{Enter}');
  await user.type(await screen.findByRole('textbox', { name: 'Name of “Contract”' }), ' 2{Enter}');
  await user.click(await screen.findByRole('button', { name: 'Delete “Contract”' }));

  await waitFor(() => expect(router.state.location.search).toBe(''));
  expect(calls.filter(({ route }) => !route.startsWith('GET')).map(({ route, body }) => [route, body])).toEqual([
    ['POST /api/baselines', { name: 'May' }],
    ['PATCH /api/baselines/b1', { name: 'Contract 2' }],
    ['DELETE /api/baselines/b1', undefined],
  ]);
});
