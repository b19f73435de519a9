import type { Attachment, DocumentLink, PaperlessDocument } from '@cornerstone/contracts';
import { fireEvent, screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { refusal, renderScreen, stubApi } from '@/test';
import { DocumentSection } from './DocumentSection';
import { interleave } from './entries';

const owner = { entityType: 'vendor', entityId: 'roofer' } as const;
const stored = (id: string, day: number) => ({
  ...owner,
  id,
  entityTitle: 'Roofer',
  createdBy: null,
  createdAt: `2027-01-0${day}T12:00:00.000Z`,
});
const aFile = (id: string, day: number): Attachment => ({
  ...stored(id, day),
  name: id,
  mimeType: 'application/pdf',
  fileSize: 1,
  fileUrl: '/file',
  updatedAt: '',
});
const aLink = (id: string, day: number): DocumentLink => ({
  ...stored(id, day),
  paperlessDocumentId: 41,
  document: null,
});
const offer: Partial<PaperlessDocument> = {
  id: 41,
  title: 'Roof offer',
  tags: [],
  searchHit: { score: 1, rank: 0, highlights: 'pitch <b>45°' },
};

const QUIET = {
  'GET /api/attachments': { attachments: [], maxMegabytes: 1 },
  'GET /api/document-links': { documentLinks: [], trouble: null },
  'GET /api/paperless/status': { configured: true, paperlessUrl: 'https://papers.example.com' },
};

test('a dropped file that is too large is refused with the limit', async () => {
  stubApi({ ...QUIET, 'GET /api/attachments': { attachments: [aFile('Contract.pdf', 1)], maxMegabytes: 1 } });
  renderScreen(<DocumentSection owner={owner} />);

  const files = [new File([new Uint8Array(1024 * 1024 + 1)], 'Film.mp4')];
  fireEvent.drop(await screen.findByRole('link', { name: 'Contract.pdf' }), {
    dataTransfer: { types: ['Files'], files },
  });

  expect(screen.getByRole('alert')).toHaveTextContent('Too large: a file may have up to 1 MB.');
  expect(screen.queryByRole('button', { name: 'Try Film.mp4 again' })).not.toBeInTheDocument();
});

test('a failing Paperless-ngx is named, and once it is back a document can be linked', async () => {
  let isDown = true;
  const calls = stubApi({
    ...QUIET,
    'GET /api/paperless/documents': () =>
      isDown
        ? refusal(502, 'PAPERLESS_UNREACHABLE', { code: 'no_connection' })
        : { documents: [offer], pagination: { page: 1, totalPages: 1 } },
    'POST /api/document-links': {},
  });
  const { user } = renderScreen(<DocumentSection owner={owner} />);

  await user.click(await screen.findByRole('button', { name: 'From Paperless-ngx' }));
  const picker = within(screen.getByRole('dialog'));
  expect(await picker.findByText(/cannot be reached/)).toBeVisible();
  expect(picker.queryByText(/has no documents/)).not.toBeInTheDocument();

  isDown = false;
  await user.click(picker.getByRole('button', { name: 'Try again' }));
  await user.click(await picker.findByText('pitch <b>45°'));

  expect(calls.find(({ route }) => route === 'POST /api/document-links')?.body).toEqual({
    ...owner,
    paperlessDocumentId: 41,
  });
});

test('links older than the last loaded file wait for the next page', () => {
  const files = [aFile('plan', 5), aFile('contract', 3)];
  const links = [aLink('permit', 1), aLink('offer', 4)];
  const ids = (hasMore: boolean) => interleave(files, links, true, hasMore).map(({ id }) => id);
  expect(ids(true)).toEqual(['plan', 'offer', 'contract']);
  expect(ids(false)).toEqual(['plan', 'offer', 'contract', 'permit']);
});
