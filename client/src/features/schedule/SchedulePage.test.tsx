import type { Timeline } from '@cornerstone/contracts';
import { screen, waitFor } from '@testing-library/react';
import { expect, it } from 'vitest';
import { renderScreen, stubApi, stubLayout } from '@/test';
import { aTimeline, aTimelineItem, pageOf } from '@/test/plan';
import { SchedulePage } from './SchedulePage';

function show(timeline: Timeline) {
  stubLayout();
  stubApi({ 'GET /api/timeline': timeline, 'GET /api/work-items': ({ query }) => pageOf([], query) });
  return renderScreen(<SchedulePage />, { url: '/schedule' });
}

const foundation = aTimelineItem('Foundation', '2027-02-01', '2027-02-11', { status: 'completed' });

it('opens with the day the house is finished', async () => {
  show(
    aTimeline({ finish: '2027-04-01', workItems: [foundation, aTimelineItem('Walls', '2027-03-01', '2027-04-01')] }),
  );
  expect(await screen.findByText(/^The house/)).toHaveTextContent('The house will be finished on April 1, 2027');
  expect(screen.getByText('31 days to go · 1 of 2 work items done')).toBeInTheDocument();
});

it('speaks of the past once all work is done', async () => {
  show(aTimeline({ finish: '2027-02-11', workItems: [foundation] }));
  expect(await screen.findByText(/^The house/)).toHaveTextContent('The house was finished on February 11, 2027');
});

it('leads from an empty plan to typing the first item', async () => {
  const { user } = show(aTimeline());
  await user.click(await screen.findByRole('link', { name: 'Add the first work item' }));
  await waitFor(() => expect(screen.getByRole('textbox', { name: 'New work item' })).toHaveFocus());
});
