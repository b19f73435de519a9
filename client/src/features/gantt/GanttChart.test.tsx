import type { Timeline } from '@cornerstone/contracts';
import { fireEvent, screen, within } from '@testing-library/react';
import { beforeEach, expect, it, vi } from 'vitest';
import { toDay, toIsoDate } from '@/lib/days';
import { renderScreen, stubApi, stubLayout } from '@/test';
import { aTimeline, aTimelineItem, aTimelineMilestone } from '@/test/plan';
import { ChartToolbar, GanttChart } from '.';

const house = aTimeline({
  workItems: [
    aTimelineItem('Foundation', '2027-03-01', '2027-03-11', { status: 'in_progress' }),
    aTimelineItem('Drains', '2027-03-11', '2027-03-13'),
  ],
  criticalPath: ['Foundation'],
});

function show(timeline: Timeline, url = '/schedule') {
  const onOpen = vi.fn();
  const chart = (
    <>
      <ChartToolbar />
      <GanttChart timeline={timeline} selectedId={undefined} onOpen={onOpen} />
    </>
  );
  return { ...renderScreen(chart, { url }), onOpen };
}
const bar = (title: string) => screen.getByRole('button', { name: new RegExp(`^${title},`) });

beforeEach(() => stubLayout());

it('says in words when each bar runs, how far it is and whether it is critical', () => {
  show(house);
  expect(bar('Foundation')).toHaveAccessibleName(/^Foundation, Mar 1\s–\s11, 2027, In progress, Critical path$/);
  expect(bar('Drains')).toHaveAccessibleName(/^Drains, Mar 11\s–\s13, 2027, Not started$/);
});

it('opens an item by a click and by the keyboard', async () => {
  const { user, onOpen } = show(house);
  await user.click(bar('Foundation'));
  await user.keyboard('{ArrowDown}{Enter}');
  expect(onOpen.mock.calls).toEqual([['Foundation'], ['Drains']]);
});

it('numbers the weeks, and keeps the zoom in the address', async () => {
  const { user, router } = show(house);
  expect(screen.getByText('W9')).toBeInTheDocument();
  await user.click(screen.getByRole('radio', { name: 'Months' }));
  expect(await screen.findByText('Apr')).toBeInTheDocument();
  expect(router.state.location.search).toBe('?zoom=months');
});

it('draws a few of 3,000 rows, and reaches the last by the keyboard', async () => {
  const date = (days: number) => toIsoDate(toDay('2027-03-01') + days);
  const workItems = Array.from({ length: 3000 }, (_, n) => aTimelineItem(`Step ${n + 1}`, date(n), date(n + 5)));
  const { user } = show(aTimeline({ workItems }));

  await user.click(bar('Step 1'));
  await user.keyboard('{End}');

  expect(bar('Step 3000')).toHaveFocus();
  expect(bar('Step 2999')).toBeInTheDocument();
  expect(screen.getAllByRole('button').length).toBeLessThan(60);
});

it('says how late a milestone is, and opens its panel', async () => {
  const milestones = [aTimelineMilestone('Slab done', '2027-03-08', { projectedDate: '2027-03-11' })];
  const { user, router } = show({ ...house, milestones });
  expect(bar('Slab done')).toHaveAccessibleName('Slab done, Mar 11, 2027, Milestone, target Mar 8, 2027, 3 days late');
  await user.click(bar('Slab done'));
  expect(router.state.location.pathname).toBe('/schedule/milestones/1');
});

it('names the holidays', async () => {
  stubApi({ 'GET /api/calendar/holidays': { holidays: [{ date: '2027-03-26', name: 'Good Friday' }] } });
  show({ ...house, calendar: { workingDays: [1, 2, 3, 4, 5], holidayRegion: 'DE', closures: [] } });
  expect(await screen.findByText('Good Friday')).toBeInTheDocument();
});

it('folds a group by the keyboard', async () => {
  const { user } = show(house, '/schedule?group=phase');
  await user.click(bar('Foundation'));
  await user.keyboard('{ArrowUp}{Enter}');
  expect(screen.getByRole('button', { name: 'No phase, 2 entries, Critical path', expanded: false })).toHaveFocus();
  expect(screen.queryByText('Foundation')).not.toBeInTheDocument();
});

it('prints the rows that are out of view too', () => {
  const workItems = Array.from({ length: 50 }, (_, n) => aTimelineItem(`Step ${n + 1}`, '2027-03-01', '2027-03-11'));
  show(aTimeline({ workItems }));
  expect(screen.queryByText('Step 50')).not.toBeInTheDocument();
  fireEvent(window, new Event('beforeprint'));
  expect(within(screen.getByRole('table', { hidden: true })).getAllByText(/^Step/)).toHaveLength(50);
});
