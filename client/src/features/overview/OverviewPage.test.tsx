import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { refusal, renderScreen, stubApi } from '@/test';
import { anOverview } from '@/test/budget';
import { aTimeline, aTimelineItem } from '@/test/plan';
import { OverviewPage } from './OverviewPage';

const planned = aTimeline({ finish: '2027-04-01', workItems: [aTimelineItem('Walls', '2027-03-01', '2027-04-01')] });

function show(timeline: object, budget: object) {
  stubApi({ 'GET /api/timeline': timeline, 'GET /api/budget/overview': budget });
  renderScreen(<OverviewPage />);
}

it('gives the two answers', async () => {
  show(planned, { overview: anOverview(1500, [800, 1000, 1200]) });
  expect(await screen.findByText('The money lasts, with €500 to spare')).toBeInTheDocument();
  expect(await screen.findByText('April 1, 2027')).toBeInTheDocument();
  expect(screen.queryByText('First steps')).not.toBeInTheDocument();
});

it('offers the first steps that are still to take', async () => {
  show(planned, { overview: anOverview(0) });
  expect(await screen.findByRole('link', { name: 'Add funds' })).toHaveAttribute('href', '/budget?dialog=funds');
  expect(screen.queryByRole('link', { name: 'Add work' })).not.toBeInTheDocument();
});

it('still gives one answer when the other fails', async () => {
  show(planned, refusal(500, 'INTERNAL_ERROR'));
  expect(await screen.findByText('This could not be loaded')).toBeInTheDocument();
  expect(await screen.findByText('April 1, 2027')).toBeInTheDocument();
});
