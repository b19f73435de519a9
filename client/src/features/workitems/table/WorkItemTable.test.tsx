import { screen, waitFor } from '@testing-library/react';
import { expect, it } from 'vitest';
import { refusal, renderScreen, stubApi, stubLayout, type ApiCall } from '@/test';
import { aTimeline, aTimelineItem, aWorkItem, aWorkSummary, pageOf } from '@/test/plan';
import { WorkItemSearch } from './WorkItemSearch';
import { WorkItemTable } from './WorkItemTable';

function show(titles: string[], answers: Parameters<typeof stubApi>[0] = {}) {
  stubLayout();
  const workItems = [aTimelineItem('Walls', '2027-03-01', '2027-03-11', { totalFloat: 6 })];
  const calls = stubApi({
    'GET /api/work-items': ({ query }) => pageOf(titles.map(aWorkSummary), query),
    'GET /api/timeline': aTimeline({ workItems }),
    'POST /api/work-items': aWorkItem('New'),
    'PATCH /api/work-items/:id': aWorkItem('Walls'),
    ...answers,
  });
  const sent = (route: string): ApiCall[] => calls.filter((call) => call.route === route);
  const table = (
    <>
      <WorkItemSearch />
      <WorkItemTable />
    </>
  );
  return { ...renderScreen(table), sent };
}
const field = (name: string) => screen.findByRole('textbox', { name });

it('shows how far an item can slip, and saves one cell alone', async () => {
  const { user, sent } = show(['Walls']);
  expect(await screen.findByText('Can slip 6 days')).toBeInTheDocument();

  await user.tripleClick(await field('Duration in days: Walls'));
  await user.keyboard('14{Enter}');

  await waitFor(() =>
    expect(sent('PATCH /api/work-items/Walls').map(({ body }) => body)).toEqual([{ durationDays: 14 }]),
  );
});

it('adds one item after another with Enter, and nothing for a second Enter', async () => {
  const { user, sent } = show([]);
  await user.type(await field('New work item'), 'Foundation{Tab}10{Enter}{Enter}Walls{Enter}');

  await screen.findByText('“Walls” was added.');
  await waitFor(() =>
    expect(sent('POST /api/work-items').map(({ body }) => body)).toEqual([
      { title: 'Foundation', durationDays: 10 },
      { title: 'Walls', durationDays: null },
    ]),
  );
});

it('keeps an entry that was refused, and says why', async () => {
  const full = refusal(400, 'VALIDATION_ERROR', { fields: [{ path: '/', code: 'too_many_items' }] });
  const { user } = show([], { 'POST /api/work-items': full });
  await user.type(await field('New work item'), 'Carport{Enter}');

  expect(await screen.findByRole('alert')).toHaveTextContent('“Carport” was not added. The schedule cannot hold more');
  await user.click(screen.getByRole('button', { name: 'Edit' }));
  expect(await field('New work item')).toHaveValue('Carport');
});

it('searches and sorts on the server, and keeps both in the address', async () => {
  const { user, router, sent } = show(['Walls']);
  await user.click(await screen.findByRole('button', { name: 'Start' }));
  await user.type(screen.getByRole('searchbox'), 'Öl');

  await waitFor(() => expect(router.state.location.search).toBe('?order=desc&q=%C3%96l'));
  await waitFor(() =>
    expect(Object.fromEntries(sent('GET /api/work-items').at(-1)?.query ?? [])).toMatchObject({
      q: 'Öl',
      sortBy: 'start_date',
      sortOrder: 'desc',
    }),
  );
});

it('goes on past the first 100 items', async () => {
  show(Array.from({ length: 101 }, (_, n) => `Step ${n + 1}`));
  const scroller = (await screen.findByRole('table')).parentElement;
  expect(screen.queryByDisplayValue('Step 100')).not.toBeInTheDocument();

  scroller?.scrollTo({ top: 3200 });

  expect(await screen.findByDisplayValue('Step 101')).toBeInTheDocument();
});

it('changes the selected items, names the one that is refused, and undoes the rest', async () => {
  const { user, sent } = show(['Walls', 'Roof', 'Attic'], {
    'GET /api/work-items/phases': { phases: ['Shell'] },
    'PATCH /api/work-items/:id': ({ params }) => (params.id === 'Roof' ? refusal(404, 'NOT_FOUND') : {}),
  });
  await user.click(await screen.findByLabelText('Select all'));
  await user.click(screen.getByText('Change'));
  await user.click(screen.getByRole('menuitem', { name: 'Phase' }));
  await user.type(screen.getByRole('combobox', { name: 'Phase' }), 'She{Enter}');
  await user.click(screen.getByText('Apply'));

  await screen.findByText('2 entries were changed.');
  expect(screen.getByText('Roof').parentElement).toHaveTextContent('Roof: This does not exist.');
  expect(screen.getByText('1 of 3 selected')).toBeInTheDocument();

  await user.click(screen.getByText('Undo'));
  await waitFor(() =>
    expect(sent('PATCH /api/work-items/Attic').map(({ body }) => body)).toEqual([{ phase: 'Shell' }, { phase: null }]),
  );
});
