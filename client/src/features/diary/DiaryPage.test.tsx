import { screen, waitFor, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { activateLanguage } from '@/i18n';
import { today } from '@/lib';
import { renderScreen, stubApi } from '@/test';
import { DiaryPage } from './DiaryPage';

const log = {
  id: 'log',
  entryType: 'daily_log',
  entryDate: '2027-01-08',
  title: 'Screed poured',
  body: 'Ground floor only.',
  metadata: { weather: 'rainy', workersOnSite: 3, crane: { hours: 2 } },
  isAutomatic: false,
  isSigned: false,
  sourceEntityType: null,
  sourceEntityId: null,
  sourceEntityTitle: null,
  photoCount: 0,
  photos: [],
  createdBy: null,
  createdAt: '2027-01-08T15:00:00Z',
};

function show(url: string, items: object[] = [log]) {
  const calls = stubApi({
    'GET /api/auth/me': { user: { id: 'me', role: 'member', displayName: 'Owner' } },
    'GET /api/diary-entries': { items, pagination: { page: 1, totalPages: 1 } },
    'GET /api/diary-entries/log': items[0] ?? null,
    'GET /api/photos': { photos: [] },
    'POST /api/diary-entries': log,
    'PATCH /api/diary-entries/log': log,
  });
  const written = () => calls.filter(({ route }) => !route.startsWith('GET')).map(({ body }) => body);
  return { ...renderScreen(<DiaryPage />, { url, path: '/site/diary?/:id?' }), written };
}

it('words automatic entries in the reader’s language, and shows an imported one as it was written', async () => {
  const automatic = { ...log, entryType: 'work_item_status', isAutomatic: true, sourceEntityType: 'work_item' };
  const metadata = { name: 'Old name', previousValue: 'not_started', newValue: 'completed' };
  await activateLanguage('de');
  const { user } = show('/site', [
    { ...automatic, id: 'a', sourceEntityId: '7', sourceEntityTitle: 'Estrich', metadata },
    { ...automatic, id: 'b', sourceEntityId: '8', title: 'Roof', body: 'Status changed', metadata: null },
  ]);

  await user.click(await screen.findByRole('button', { name: '2 automatische Einträge' }));

  expect(screen.getByRole('link', { name: 'Estrich' })).toHaveAttribute('href', '/schedule/items/7');
  expect(screen.getByText('Von „Nicht begonnen“ auf „Erledigt“ gesetzt.')).toBeVisible();
  expect(screen.getByText('Status changed')).toBeVisible();
  expect(screen.queryByRole('link', { name: 'Roof' })).not.toBeInTheDocument();
});

it('keeps a new entry through a reload, and saves only the details of its kind', async () => {
  const first = show('/site?dialog=entry');
  await first.user.click(screen.getByRole('textbox', { name: 'What happened?' }));
  await first.user.paste('Crack above the door');
  await first.user.click(screen.getByRole('radio', { name: 'Sunny' }));
  first.unmount();

  const { user, written } = show('/site?dialog=entry');
  await user.click(screen.getByRole('radio', { name: 'Issue' }));
  await user.click(screen.getByRole('radio', { name: 'High' }));
  await user.click(screen.getByRole('button', { name: 'Save' }));

  const sent = { entryType: 'issue', entryDate: today(), title: null, body: 'Crack above the door' };
  await waitFor(() => expect(written()).toEqual([{ ...sent, metadata: { severity: 'high' } }]));
});

it('sends only what an edit changed, and keeps details that it does not know', async () => {
  const { user, written } = show('/site/diary/log?dialog=edit');

  await user.click(await screen.findByRole('radio', { name: 'Snow' }));
  await user.click(screen.getByRole('button', { name: 'Save' }));

  await waitFor(() =>
    expect(written()).toEqual([{ metadata: { weather: 'snowy', workersOnSite: 3, crane: { hours: 2 } } }]),
  );
});

it('shows who signed an entry, and offers no change to it', async () => {
  const signatures = [
    {
      signerName: 'Foreman',
      signerType: 'vendor',
      signatureDataUrl: 'data:image/png;base64,AA==',
      signedAt: 'at noon',
    },
  ];
  show('/site/diary/log', [{ ...log, isSigned: true, metadata: { signatures } }]);

  const panel = within(await screen.findByRole('dialog', { name: 'Screed poured' }));

  expect(panel.getByRole('img', { name: 'Signature of Foreman' })).toBeVisible();
  expect(panel.getByText('at noon')).toBeVisible();
  expect(panel.queryByRole('button', { name: /Edit|Sign|photo/ })).not.toBeInTheDocument();
});
