import type { BackupStatus } from '@cornerstone/contracts';
import { screen, waitFor } from '@testing-library/react';
import { expect, it } from 'vitest';
import { refusal, renderScreen, stubApi } from '@/test';
import { BackupsSection } from './BackupsSection';
import { concernOf } from './concern';

const healthy: BackupStatus = {
  configured: true,
  encrypted: false,
  photosIncluded: true,
  retention: 7,
  lastSuccessAt: '2027-03-10T03:00:00Z',
  nextAt: '2027-03-11T03:00:00Z',
  failure: null,
  running: null,
};
const backup = { filename: 'one.tar.gz', createdAt: '2027-03-10T03:00:00Z', sizeBytes: 2_500_000_000 };
/** The screen asks twice a second. */
const patiently = { timeout: 10_000 };

it.each<[string, Partial<BackupStatus>, string | null]>([
  ['2027-03-11T03:59:00Z', {}, null],
  ['2027-03-11T04:01:00Z', {}, 'overdue'],
  ['2027-03-11T04:01:00Z', { running: { step: 'writing', percent: 80 } }, null],
  ['2027-03-17T02:59:00Z', { nextAt: null }, null],
  ['2027-03-17T03:01:00Z', { nextAt: null }, 'overdue'],
  ['2027-04-09T12:00:00Z', { nextAt: '2027-04-10T03:00:00Z' }, null],
  ['2027-04-12T12:00:00Z', { nextAt: '2027-04-13T03:00:00Z' }, 'overdue'],
  ['2027-03-10T12:00:00Z', { lastSuccessAt: null }, 'none'],
  ['2027-03-10T12:00:00Z', { failure: { at: '2027-03-10T09:00:00Z', fault: 'no_room' } }, 'failed'],
  ['2027-03-10T12:00:00Z', { configured: false, lastSuccessAt: null }, 'unconfigured'],
])('at %s, %j is a concern of: %s', (now, change, concern) => {
  expect(concernOf({ ...healthy, ...change }, Date.parse(now))).toBe(concern);
});

it('offers a fresh archive without a backup folder, and warns of photos that it lacks', async () => {
  stubApi({ 'GET /api/backup-status': { ...healthy, configured: false, photosIncluded: false } });
  renderScreen(<BackupsSection />);
  expect(await screen.findByRole('link', { name: 'Download a backup now' })).toHaveAttribute('href', '/api/archive');
  expect(screen.getByText(/^Photos are not in these backups/)).toBeVisible();
  expect(screen.queryByRole('button', { name: 'Back up now' })).not.toBeInTheDocument();
});

it('names the fault of a refused restore, and follows one whose request a proxy cut off', async () => {
  let status: object = healthy;
  let answer = refusal(500, 'RESTORE_FAILED', { code: 'NEWER' });
  stubApi({
    'GET /api/backup-status': () => status,
    'GET /api/backups': { backups: [backup] },
    'POST /api/backups/one.tar.gz/restore': () => answer,
  });
  const { user, queryClient } = renderScreen(<BackupsSection />);
  queryClient.setQueryData(['timeline'], 'from before the restore');
  expect(await screen.findByText('2.5 GB')).toBeVisible();
  await user.click(screen.getByRole('button', { name: /^More about the backup/ }));
  await user.click(screen.getByRole('menuitem', { name: 'Restore…' }));
  await user.click(screen.getByRole('button', { name: 'Replace and restore' }));
  expect(await screen.findByText(/newer Cornerstone.*Nothing was changed\.$/, {}, patiently)).toBeVisible();

  answer = new Response('Gateway Timeout', { status: 504 });
  await waitFor(() => expect(queryClient.isFetching()).toBe(0));
  status = { ...healthy, running: { step: 'unpacking', percent: 40 } };
  await user.click(screen.getByRole('button', { name: 'Replace and restore' }));
  await waitFor(() => expect(screen.getByRole('progressbar')).toHaveAttribute('value', '40'), patiently);
  expect(queryClient.getQueryData(['timeline'])).toBeDefined();

  status = refusal(401, 'UNAUTHORIZED');
  expect(await screen.findByText(/^The backup is restored/, {}, patiently)).toBeVisible();
  expect(queryClient.getQueryData(['timeline'])).toBeUndefined();
});
