import { screen, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { renderScreen, stubApi, type ApiCall } from '@/test';
import { ContractorPage } from './ContractorPage';

function openPage() {
  const item = { id: 'w', title: 'Sockets', status: 'not_started', startDate: '2099-03-02', endDate: '2099-03-06' };
  const defect = { id: 'd', number: 4, title: 'Loose switch', status: 'notified', deadline: '2099-04-01' };
  const change =
    (record: object) =>
    ({ body }: ApiCall) =>
      Object.assign(record, body);
  const calls = stubApi({
    'GET /api/settings': { address: null },
    'GET /api/work-items': () => ({ items: [item], pagination: { totalPages: 1 } }),
    'GET /api/defects': () => ({ defects: [defect] }),
    'PATCH /api/work-items/w': change(item),
    'PATCH /api/defects/d': change(defect),
  });
  const sent = () => calls.filter(({ route }) => route.startsWith('PATCH')).map(({ body }) => body);
  return { ...renderScreen(<ContractorPage />), sent };
}

it('reports work as started in one tap, and takes that back', async () => {
  const { user, sent } = openPage();
  await user.click(await screen.findByRole('button', { name: 'Report as started: Sockets' }));
  expect(within(await screen.findByRole('region', { name: 'Now' })).getByText('Sockets')).toBeVisible();

  await user.click(await screen.findByRole('button', { name: 'Undo' }));
  expect(within(await screen.findByRole('region', { name: 'Coming up' })).getByText('Sockets')).toBeVisible();
  expect(sent()).toEqual([{ status: 'in_progress' }, { status: 'not_started' }]);
});

it('asks before reporting a defect as fixed', async () => {
  const { user, sent } = openPage();
  await user.click(await screen.findByRole('button', { name: 'Report as fixed: Loose switch' }));
  expect(sent()).toEqual([]);

  await user.click(screen.getByRole('button', { name: 'Report as fixed' }));
  expect(await screen.findByText('There is nothing to fix.')).toBeVisible();
  expect(sent()).toEqual([{ status: 'reported_fixed' }]);
});
