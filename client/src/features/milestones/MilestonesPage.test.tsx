import { screen, waitFor } from '@testing-library/react';
import { expect, it } from 'vitest';
import { renderScreen, stubApi, stubLayout } from '@/test';
import { aTimeline } from '@/test/plan';
import { MilestonesPage } from './MilestonesPage';

const open = { isCompleted: false, completedOn: null, description: null, targetDate: '2027-03-10' };

it('filters by the address, and adds a milestone only with its target', async () => {
  stubLayout();
  const milestones = [
    { ...open, id: 1, title: 'Roof on', projectedDate: '2027-03-13' },
    { ...open, id: 2, title: 'Windows in', projectedDate: '2027-03-08' },
  ];
  const calls = stubApi({
    'GET /api/timeline': aTimeline(),
    'GET /api/milestones': { milestones },
    'POST /api/milestones': { id: 3 },
  });
  const { user } = renderScreen(<MilestonesPage />, { url: '/?status=late' });
  expect(await screen.findByText('3 days late')).toBeInTheDocument();
  expect(screen.queryByDisplayValue('Windows in')).not.toBeInTheDocument();
  await user.click(screen.getByRole('button', { name: 'Remove the filter Status: Late' }));
  expect(await screen.findByText('2 days to spare')).toBeInTheDocument();

  await user.type(screen.getByRole('textbox', { name: 'New milestone' }), 'Keys{Enter}');
  expect(screen.getByRole('textbox', { name: 'Target date' })).toHaveAccessibleDescription('Please fill this in.');
  await user.keyboard('2027-10-01{Enter}');
  await waitFor(() =>
    expect(calls.filter(({ route }) => route.startsWith('POST')).map(({ body }) => body)).toEqual([
      { title: 'Keys', targetDate: '2027-10-01' },
    ]),
  );
});
