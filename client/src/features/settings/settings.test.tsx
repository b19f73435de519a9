import type { Settings } from '@cornerstone/contracts';
import { screen, waitFor } from '@testing-library/react';
import { expect, it } from 'vitest';
import { refusal, renderScreen, stubApi, type ApiCall } from '@/test';
import { SettingsPage } from './SettingsPage';

const WEEKDAYS = { workingDays: [1, 2, 3, 4, 5], holidayRegion: null, closures: [] };

const anArea = (name: string, parentId: string | null = null) => ({
  id: name,
  name,
  parentId,
  color: null,
  sortOrder: 0,
});

function stubHouse({ role = 'admin', calendar = WEEKDAYS }: { role?: string; calendar?: Settings['calendar'] } = {}) {
  let settings = { projectName: 'Our house', ownerName: null, address: null, timeZone: 'UTC', vatRate: 19, calendar };
  const calls = stubApi({
    'GET /api/auth/me': { user: { id: '1', role } },
    'GET /api/users': { users: [{ id: '1' }] },
    'GET /api/users/me/preferences': { preferences: [] },
    'PATCH /api/users/me/preferences': {},
    'GET /api/settings': () => settings,
    'PATCH /api/settings': ({ body }: ApiCall) => (settings = { ...settings, ...(body as object) }),
    'GET /api/calendar/regions': { regions: [] },
    'POST /api/schedule/preview': { previousFinish: '2027-10-14', finish: '2027-10-04', moved: [{}, {}, {}] },
    'GET /api/areas': { areas: [anArea('Attic'), anArea('Bath', 'Attic'), anArea('Cellar'), anArea('Garden')] },
    'PATCH /api/areas/:id': {},
    'DELETE /api/areas/:id': refusal(409, 'AREA_IN_USE'),
  });
  return () => calls.filter(({ route }) => route.startsWith('PATCH')).map(({ route, body }) => [route, body]);
}

const open = (section: string) =>
  renderScreen(<SettingsPage />, { url: `/settings/${section}`, path: '/settings/:section' });

it('shows what a changed calendar does, and saves it only when told to', async () => {
  const saved = stubHouse();
  const { user } = open('calendar');
  await user.click(await screen.findByRole('checkbox', { name: 'Saturday' }));
  expect((await screen.findByText('3 work items would move.')).parentElement).toHaveTextContent(
    'The house would be finished on October 4, 2027, 10 days earlier.',
  );
  expect(saved()).toEqual([]);

  await user.click(screen.getByRole('button', { name: 'Apply' }));
  await screen.findByText('The new calendar applies.');
  expect(saved()).toEqual([['PATCH /api/settings', { calendar: { ...WEEKDAYS, workingDays: [1, 2, 3, 4, 5, 6] } }]]);
  expect(screen.queryByRole('button', { name: 'Apply' })).not.toBeInTheDocument();
});

it('lets a member read the project but not change it', async () => {
  stubHouse({ role: 'member' });
  open('project');
  expect(await screen.findByText('Our house')).toBeVisible();
  expect(screen.getByText('19%')).toBeVisible();
  expect(screen.queryByRole('textbox')).not.toBeInTheDocument();
});

it('reorders an area among its siblings, and says why one cannot be deleted', async () => {
  const saved = stubHouse();
  const { user } = open('areas');
  await user.click(await screen.findByRole('button', { name: 'More for Cellar' }));
  await user.click(screen.getByRole('menuitem', { name: 'Move up' }));
  await waitFor(() =>
    expect(saved()).toEqual([
      ['PATCH /api/areas/Attic', { sortOrder: 1 }],
      ['PATCH /api/areas/Garden', { sortOrder: 2 }],
    ]),
  );

  await user.click(screen.getByRole('button', { name: 'More for Bath' }));
  await user.click(screen.getByRole('menuitem', { name: 'Delete' }));
  expect(await screen.findByText(/Work or purchases still belong to this area/)).toBeVisible();
});
