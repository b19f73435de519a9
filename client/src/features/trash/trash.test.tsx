import { screen, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { refusal, renderScreen, stubApi } from '@/test';
import { TrashSection } from './TrashSection';

const deletion = { deletedBy: { displayName: 'Demo' }, deletedAt: '2027-01-11T09:00:00Z' };
const tiling = { ...deletion, id: 'first', entityType: 'work_item', title: 'Tiling', belongsTo: null, amount: null };
const payment = { ...deletion, id: 'second', entityType: 'payment', title: null, belongsTo: 'R-17', amount: 40.5 };

it('restores, says what did not come back, and empties only after asking', async () => {
  let items: object[] = [tiling, payment];
  stubApi({
    'GET /api/auth/me': { user: { role: 'admin' } },
    'GET /api/trash': () => ({ items, pagination: { page: 1, totalPages: 1 } }),
    'POST /api/trash/first/restore': () => {
      items = [payment];
      return { problems: [{ code: 'other_end_gone', name: 'Screed' }] };
    },
    'POST /api/trash/second/restore': refusal(409, 'CONFLICT', { code: 'OWNER_DELETED' }),
    'DELETE /api/trash': () => void (items = []),
  });
  const { user } = renderScreen(<TrashSection />);
  expect(await screen.findByText(/^Work item · Demo · /)).toBeVisible();
  expect(screen.getByText(/^From “R-17” · Demo · /)).toBeVisible();

  await user.click(screen.getByRole('button', { name: 'Restore “Tiling”' }));
  expect(await screen.findByText('The link with “Screed” was left out, because that is deleted.')).toBeVisible();
  expect(screen.queryByText('Tiling')).not.toBeInTheDocument();

  await user.click(screen.getByRole('button', { name: 'Restore “Payment, €40.50”' }));
  expect(await screen.findByText(/Restore that from the trash first/)).toBeVisible();

  await user.click(screen.getByRole('button', { name: 'Empty the trash' }));
  expect(items).toEqual([payment]);
  await user.click(within(screen.getByRole('alertdialog')).getByRole('button', { name: 'Delete for good' }));
  expect(await screen.findByText('The trash is empty')).toBeVisible();
});
