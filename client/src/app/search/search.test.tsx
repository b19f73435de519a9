import type { Role, SearchResult } from '@cornerstone/contracts';
import { screen, waitFor } from '@testing-library/react';
import { afterEach, expect, it } from 'vitest';
import { authQuery } from '@/features/account';
import { activateLanguage } from '@/i18n';
import { refusal, renderScreen, stubApi, type ApiCall } from '@/test';
import { splitAtMatches } from './matches';
import { Search, SearchButton } from './Search';

const aResult = (fields: Partial<SearchResult>): SearchResult => ({
  kind: 'work_item',
  id: '7',
  title: 'Roof',
  excerpt: null,
  amount: null,
  date: null,
  parent: null,
  ...fields,
});

async function open(role: Role, find: (q: string | null) => SearchResult[] | Response = () => []) {
  const calls = stubApi({
    'GET /api/auth/me': { user: { id: '1', role } },
    'GET /api/users/me/preferences': { preferences: [] },
    'PATCH /api/users/me/preferences': {},
    'GET /api/search': ({ query }: ApiCall) => {
      const results = find(query.get('q'));
      return results instanceof Response ? results : { results };
    },
  });
  const { user, router, queryClient } = renderScreen(
    <>
      <SearchButton />
      <Search />
    </>,
  );
  await queryClient.query(authQuery);
  await user.keyboard('{Control>}k{/Control}');
  return { user, calls, address: () => router.state.location.pathname + router.state.location.search };
}

const options = () => screen.queryAllByRole('option').map((option) => option.textContent.trim().replace(/ +/g, ' '));

afterEach(() => activateLanguage('en'));

it('keeps what is typed while it loads, and Enter waits for the results of the last letter', async () => {
  const { user, address } = await open('member', (q) => [aResult({ id: q === 'roof' ? 'right' : 'wrong' })]);
  await user.keyboard('roof{Enter}');
  await waitFor(() => expect(address()).toBe('/schedule/items/right'), { timeout: 15_000 });
  expect(screen.queryByRole('dialog')).not.toBeInTheDocument();
}, 20_000);

it('shows kind, parent, excerpt, amount and date, marks the match, and follows the arrows', async () => {
  const parent = { type: 'vendor', id: 'm', title: 'Müller' } as const;
  const { user, address } = await open('member', () => [
    aResult({ kind: 'invoice', title: 'R-1', parent, excerpt: 'Tiles', amount: 1234.5, date: '2027-03-01' }),
    aResult({ kind: 'contact', title: 'Eva', parent }),
  ]);
  await user.keyboard('mueller 1.234');
  await waitFor(() =>
    expect(options()).toEqual(['R-1 Invoice · Müller Tiles €1,234.50 Mar 1, 2027', 'Eva Contact person · Müller']),
  );
  expect(screen.getAllByRole('mark').map((mark) => mark.textContent)).toEqual(['Müller', '€1,234.50', 'Müller']);
  await user.keyboard('{ArrowUp}');
  expect(screen.getByRole('combobox')).toHaveAttribute('aria-activedescendant', screen.getAllByRole('option')[1]?.id);
  await user.keyboard('{Enter}');
  await waitFor(() => expect(address()).toBe('/contacts/m'));
});

it.each([
  ['member', 'new invoice', '/budget/invoices?dialog=invoice'],
  ['admin', 'backups', '/settings/backups'],
  ['contractor', 'roof', '/?item=7'],
] as const)('takes the %s from "%s" to %s', async (role, text, expected) => {
  const { user, address } = await open(role, () => [aResult({})]);
  await user.keyboard(`${text}{Enter}`);
  await waitFor(() => expect(address()).toBe(expected));
});

it.each([
  ['viewer', 'new invoice'],
  ['member', 'backups'],
  ['contractor', 'invoices'],
] as const)('offers a %s no "%s"', async (role, text) => {
  const { user } = await open(role);
  await user.keyboard(text);
  expect(await screen.findByText(`Nothing found for “${text}”.`)).toBeInTheDocument();
});

it('finds German commands without their umlauts', async () => {
  await activateLanguage('de');
  const { user } = await open('member');
  await user.keyboard('mangel');
  await waitFor(() => expect(options()).toEqual(['Mängel Baustelle', 'Neuer Mangel']));
});

it('switches the theme even when records cannot be searched', async () => {
  const { user, calls } = await open('viewer', () => refusal(500, 'INTERNAL_ERROR'));
  await user.keyboard('dark{Enter}');
  await waitFor(() => expect(calls.map(({ body }) => body)).toContainEqual({ key: 'theme', value: 'dark' }));
});

it.each([
  ['Große Straße 5', 'strasse', ['Große ', 'Straße', ' 5']],
  ['Cafe\u0301 🏠 roof', 'roof café', ['', 'Cafe\u0301', ' 🏠 ', 'roof']],
  ['a (b) c', '(b', ['a ', '(b', ') c']],
  ['Walls', '', ['Walls']],
])('marks in "%s" what "%s" matches', (text, query, parts) => {
  expect(splitAtMatches(text, query)).toEqual(parts);
});
