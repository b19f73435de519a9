import type { WorkItem } from '@cornerstone/contracts';
import { screen, waitFor } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { refusal, renderScreen, stubApi } from '@/test';
import { aTimeline, aTimelineItem, aWorkItem, aWorkSummary, pageOf } from '@/test/plan';
import { WorkItemPanel } from './WorkItemPanel';

const waitingFor = (title: string, leadLagDays: number): Partial<WorkItem> => ({
  dependencies: {
    predecessors: [
      { workItem: aWorkSummary(title), dependencyType: 'finish_to_start', leadLagDays, lagElapsed: false },
    ],
    successors: [],
  },
});

function show(more: Partial<WorkItem> = {}, answers: Parameters<typeof stubApi>[0] = {}) {
  const tiling = aWorkItem('Tiling', more);
  const calls = stubApi({
    'GET /api/auth/me': { user: { role: 'member' } },
    'GET /api/timeline': aTimeline({
      workItems: [aTimelineItem('Tiling', '2027-03-01', '2027-03-11', { totalFloat: 6 })],
    }),
    'GET /api/work-items': ({ query }) => pageOf(['Tiling', 'Kitchen'].map(aWorkSummary), query),
    'GET /api/work-items/Tiling': tiling,
    'PATCH /api/work-items/Tiling': tiling,
    'POST /api/work-items/:id/dependencies': {},
    'PATCH /api/work-items/:id/dependencies/:other': {},
    'DELETE /api/work-items/:id/dependencies/:other': null,
    'DELETE /api/work-items/:id': null,
    ...answers,
  });
  const writes = () => calls.filter(({ route }) => !route.startsWith('GET')).map(({ route, body }) => [route, body]);
  const url = '/schedule/items/Tiling?zoom=days';
  return { ...renderScreen(<WorkItemPanel />, { url, path: '/schedule/items?/:id?' }), writes };
}
const button = (name: string | RegExp) => screen.findByRole('button', { name });

it('says how far the item can slip, and warns when it starts too late', async () => {
  show({ startBefore: '2027-02-26' });
  expect(await screen.findByText('Can slip 6 days without delaying the house.')).toBeInTheDocument();
  expect(screen.getByText(/It should start by February 26, 2027/)).toBeInTheDocument();
});

it.each([
  [21, 'Screed', 'Starts 21 days after Screed ends'],
  [-1, 'Screed', 'Starts 1 day before Screed ends'],
  [0, '<b>{{offset}}</b>', 'Starts after <b>{{offset}}</b> ends'],
])('words a gap of %i days after %s', async (days, title, sentence) => {
  show(waitingFor(title, days));
  expect(await screen.findByRole('listitem')).toHaveTextContent(sentence);
  expect(screen.getByRole('textbox', { name: 'Start' })).toBeDisabled();
});

it('saves a new end as the duration that the server counts', async () => {
  const asked = 'from=2027-03-01&to=2027-03-16&elapsed=false';
  const { user, writes } = show(
    {},
    { 'GET /api/calendar/duration': ({ query }) => (query.toString() === asked ? { durationDays: 12 } : null) },
  );
  await user.tripleClick(await screen.findByRole('textbox', { name: 'End' }));
  await user.keyboard('2027-03-16{Enter}');
  await waitFor(() => expect(writes()).toEqual([['PATCH /api/work-items/Tiling', { durationDays: 12 }]]));
});

it('refuses an end before the start at the field, once', async () => {
  const reversed = refusal(400, 'VALIDATION_ERROR', { fields: [{ path: '/to', code: 'start_after_end' }] });
  const countDays = vi.fn(() => reversed);
  const { user, writes } = show({}, { 'GET /api/calendar/duration': countDays });
  const end = await screen.findByRole('textbox', { name: 'End' });
  await user.tripleClick(end);
  await user.keyboard('2027-02-01{Enter}');
  await waitFor(() => expect(end).toHaveAccessibleDescription('The end cannot be before the start.'));

  await user.tab();
  expect(end).toHaveValue('2027-02-01');
  expect(countDays).toHaveBeenCalledOnce();
  expect(writes()).toEqual([]);
});

it('says why a start in the past did not hold', async () => {
  const { user } = show();
  await user.tripleClick(await screen.findByRole('textbox', { name: 'Start' }));
  await user.keyboard('2027-02-01{Enter}');
  expect(await screen.findByText(/cannot begin before today/)).toBeInTheDocument();
});

it('names the items of a cycle that is refused', async () => {
  const details = { code: 'CIRCULAR_DEPENDENCY', titles: ['Tiling', 'Painting', 'Kitchen'] };
  const { user } = show({}, { 'POST /api/work-items/:id/dependencies': refusal(409, 'CONFLICT', details) });
  await user.click(await screen.findByRole('combobox', { name: 'Add work that comes before' }));
  await user.click(await screen.findByRole('option', { name: /Kitchen/ }));
  expect(await screen.findByText(/^Tiling, Painting, and Kitchen would wait for each other/)).toBeInTheDocument();
});

it('changes the kind and the gap of a link', async () => {
  const { user, writes } = show(waitingFor('Screed', 0));
  await user.click(await button('Change the link with Screed'));
  await user.click(await button(/Order/));
  await user.click(screen.getByRole('option', { name: 'Ends after the other ends' }));
  await user.tripleClick(screen.getByRole('textbox', { name: 'Days in between' }));
  await user.keyboard('-2{Enter}');

  const body = { dependencyType: 'finish_to_finish', leadLagDays: -2, lagElapsed: false };
  await waitFor(() => expect(writes()).toEqual([['PATCH /api/work-items/Tiling/dependencies/Screed', body]]));
});

it('brings a removed link back with its gap', async () => {
  const { user, writes } = show(waitingFor('Screed', 21));
  await user.click(await button('Remove the link with Screed'));
  await user.click(await button('Undo'));

  const body = { predecessorId: 'Screed', dependencyType: 'finish_to_start', leadLagDays: 21, lagElapsed: false };
  await waitFor(() => expect(writes().at(-1)).toEqual(['POST /api/work-items/Tiling/dependencies', body]));
});

it('lets an admin delete, and returns to the schedule as it was', async () => {
  const { user, writes, router } = show({}, { 'GET /api/auth/me': { user: { role: 'admin' } } });
  await user.click(await button('Delete work item'));

  await waitFor(() => expect(router.state.location).toMatchObject({ pathname: '/schedule', search: '?zoom=days' }));
  expect(writes()).toEqual([['DELETE /api/work-items/Tiling', undefined]]);
});

it('offers a member no way to delete', async () => {
  show();
  await screen.findByText(/Can slip/);
  expect(screen.queryByRole('button', { name: 'Delete work item' })).not.toBeInTheDocument();
});

it('takes work away from a vendor when it is given to a person', async () => {
  const { user, writes } = show(
    { assignedVendor: { id: 'v1', name: 'Tilers', trade: null } },
    { 'GET /api/users': { users: [{ id: 'u1', displayName: 'Owner' }] } },
  );
  await user.click(await screen.findByDisplayValue('Tilers'));
  await user.click(await screen.findByRole('option', { name: 'Owner' }));
  await waitFor(() =>
    expect(writes()).toEqual([['PATCH /api/work-items/Tiling', { assignedUserId: 'u1', assignedVendorId: null }]]),
  );
});
