import { screen, waitFor } from '@testing-library/react';
import { expect, it } from 'vitest';
import { renderScreen, stubApi } from '@/test';
import { DefectsPage } from './DefectsPage';

const roofer = { id: 'roofer', name: 'Roofer' };
const aDefect = (number: number, title: string, status: string, more = {}) => ({
  id: `d${number}`,
  number,
  title,
  status,
  severity: 'medium',
  area: null,
  vendor: roofer,
  notifiedOn: null,
  ...more,
});

function show(url: string) {
  const calls = stubApi({
    'GET /api/auth/me': { user: { role: 'admin' } },
    'GET /api/areas': { areas: [] },
    'GET /api/settings': { settings: { projectName: 'House', address: 'Hill 7' } },
    'GET /api/defects': {
      defects: [
        aDefect(1, 'Leak', 'open', { area: { id: 'bath', name: 'Bath', ancestors: [] } }),
        aDefect(2, 'Gutter', 'reported_fixed'),
        aDefect(3, 'Tile', 'accepted'),
        aDefect(4, 'Crack', 'rejected', { vendor: null, deadline: '2020-03-31', isOverdue: true }),
      ],
    },
    'PATCH /api/defects/d1': {},
    'POST /api/defect-notices': { notice: { fileUrl: '/api/pdf-exports/1/file', pageCount: 2 } },
    'POST /api/defects/mark-notified': {},
  });
  const writes = () => calls.filter(({ route }) => !route.startsWith('GET'));
  return { ...renderScreen(<DefectsPage />, { url, path: '/site/defects/:id?' }), writes };
}

it('lists what is open by room, moves a defect on in one tap, and takes that back', async () => {
  const { user, writes } = show('/site/defects');
  expect(await screen.findByText('3 defects are open')).toBeInTheDocument();
  expect(screen.getAllByRole('heading', { level: 2 }).map(({ textContent }) => textContent)).toEqual([
    'Bath',
    'No room',
  ]);
  expect(screen.getByText('Deadline passed on Mar 31, 2020')).toBeInTheDocument();
  expect(screen.queryByText('Tile')).not.toBeInTheDocument();

  await user.click(screen.getByRole('button', { name: 'Mark notified: no. 1' }));
  await user.click(await screen.findByRole('button', { name: 'Undo' }));
  await waitFor(() =>
    expect(writes().map(({ body }) => body)).toEqual([{ status: 'notified' }, { status: 'open', notifiedOn: null }]),
  );
});

it('writes a notice of the repairs that a firm owes, and marks them only when asked', async () => {
  const { user, writes } = show('/site/defects?notice=roofer');
  await user.click(await screen.findByRole('button', { name: 'Make the PDF' }));
  expect(await screen.findByRole('link', { name: 'Download (2 pages)' })).toHaveAttribute(
    'href',
    '/api/pdf-exports/1/file',
  );
  expect(writes()).toMatchObject([{ body: { vendorId: 'roofer', defectIds: ['d1'], locale: 'en' } }]);

  await user.click(screen.getByRole('button', { name: 'Mark as notified' }));
  await waitFor(() =>
    expect(writes()[1]).toMatchObject({ route: 'POST /api/defects/mark-notified', body: { defectIds: ['d1'] } }),
  );
});
