import { screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { ApiError, sendForm } from '@/lib';
import { renderScreen, stubApi } from '@/test';
import { ImportPage } from './ImportPage';

vi.mock('@/lib', async (original) => ({ ...(await original<object>()), sendForm: vi.fn() }));

const preview = {
  kind: 'vendors',
  sheet: null,
  sheets: [],
  columns: [
    { header: 'Name', field: 'name' },
    { header: 'Betrieb', field: null },
  ],
  fields: [{ name: 'name', type: 'text', required: true, en: 'Vendor', de: 'Firma' }],
  rows: [2, 3].map((line) => ({ line, values: { name: 'Tom' } })),
  rowCount: 2,
  problems: [],
  problemCount: 0,
  warnings: [],
  duplicates: [{ line: 3, earlierLine: 2 }],
  duplicateCount: 1,
  newNames: [],
  newNameCount: 0,
};

async function paste() {
  stubApi({ 'GET /api/imports/progress': { stage: 'idle', done: 0, total: 0 } });
  const { user } = renderScreen(<ImportPage />);
  await user.click(screen.getByRole('textbox', { name: 'Or paste cells' }));
  await user.paste('Name\tBetrieb\nTom\tRoofs\nTom\tWalls');
  return user;
}

it('moves a field to another column, and imports repeated rows only when told to', async () => {
  vi.mocked(sendForm).mockImplementation((path) =>
    Promise.resolve(path.endsWith('preview') ? preview : { created: 2 }),
  );
  const user = await paste();
  expect(await screen.findByText('Like row 2')).toBeVisible();
  expect(screen.getByRole('button', { name: 'Import 1 row' })).toBeEnabled();

  await user.click(screen.getByRole('button', { name: /Betrieb/ }));
  await user.click(screen.getByRole('option', { name: 'Vendor' }));
  await user.click(screen.getByRole('checkbox', { name: /Leave out 1 row/ }));
  await user.click(screen.getByRole('button', { name: 'Import 2 rows' }));

  expect(await screen.findByRole('link', { name: 'Open the contacts' })).toHaveAttribute('href', '/contacts');
  expect(sendForm).toHaveBeenLastCalledWith(
    '/api/imports',
    expect.objectContaining({ kind: 'vendors', mapping: '{"Name":"","Betrieb":"name"}', skipDuplicates: null }),
  );
});

it('words a refusal itself or as a form does, and otherwise as the server did', async () => {
  const problems = [
    { line: 0, column: null, code: 'too_many_rows', message: '', params: { max: 50_000 } },
    { line: 4, column: 'Name', code: 'too_long', message: '', params: { max: 200 } },
    { line: 5, column: null, code: 'unheard_of', message: 'Said by the server' },
  ];
  vi.mocked(sendForm).mockRejectedValue(
    new ApiError(400, { code: 'IMPORT_REFUSED', message: '', details: { problems } }),
  );
  await paste();

  const refusal = await screen.findByRole('alert');
  expect(refusal).toHaveTextContent('A table may have at most 50,000 rows');
  expect(refusal).toHaveTextContent('Row 4, Name: Use at most 200 characters.');
  expect(refusal).toHaveTextContent('Row 5: Said by the server');
});
