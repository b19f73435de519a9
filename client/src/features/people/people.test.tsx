import type { User } from '@cornerstone/contracts';
import { screen, waitFor, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { refusal, renderScreen, stubApi, type ApiCall } from '@/test';
import { PeopleSection } from './PeopleSection';

const aPerson = (displayName: string, role: User['role']) => ({
  id: displayName,
  displayName,
  email: `${displayName.toLowerCase()}@example.com`,
  role,
  authProvider: 'local',
  deactivatedAt: null as string | null,
});

/** Ada is signed in. */
function open(bensRole: User['role'], answers: Parameters<typeof stubApi>[0] = {}) {
  const ada = aPerson('Ada', 'admin');
  const ben = aPerson('Ben', bensRole);
  const calls = stubApi({
    'GET /api/auth/me': { user: ada },
    'GET /api/users': { users: [ada, ben] },
    'DELETE /api/users/Ben': () => void (ben.deactivatedAt = '2027-01-11T09:00:00.000Z'),
    ...answers,
  });
  const { user } = renderScreen(<PeopleSection />);
  return {
    user,
    writes: () => calls.filter(({ route }) => !route.startsWith('GET')).map(({ route, body }) => [route, body]),
    openMenuOf: async (name: string) => {
      await screen.findByText('You');
      await user.click(await screen.findByRole('button', { name: `Actions for ${name}` }));
    },
  };
}

it('explains a taken address at its field, and adds the person once it is mended', async () => {
  const { user, writes } = open('member', {
    'POST /api/users': ({ body }: ApiCall) =>
      (body as User).email === 'ben@example.com' ? refusal(409, 'CONFLICT') : { user: body },
  });
  await user.click(screen.getByRole('button', { name: 'Add a person' }));
  await user.paste('Cleo ');
  await user.tab();
  await user.paste('ben@example.com');
  await user.click(screen.getByLabelText('First password'));
  await user.paste('three small words');
  await user.keyboard('{Enter}');

  const address = screen.getByRole('textbox', { name: 'Email address' });
  await waitFor(() => expect(address).toHaveAccessibleDescription(/Another account has this address/));
  await user.clear(address);
  await user.paste('cleo@example.com');
  await user.keyboard('{Enter}');

  await screen.findByText('Cleo can sign in now.');
  expect(writes().at(-1)).toEqual([
    'POST /api/users',
    { displayName: 'Cleo', email: 'cleo@example.com', role: 'member', password: 'three small words' },
  ]);
});

it('offers the only admin neither deactivation nor another role, and sends only what changed', async () => {
  const { user, writes, openMenuOf } = open('member', { 'PATCH /api/users/Ada': aPerson('Ada', 'admin') });
  await openMenuOf('Ada');
  expect(screen.queryByRole('menuitem', { name: 'Deactivate' })).toBeNull();
  await user.click(screen.getByRole('menuitem', { name: 'Edit' }));
  expect(screen.getByRole('button', { name: /Role/ })).toBeDisabled();
  expect(screen.getByText(/must remain an administrator/)).toBeVisible();

  await user.type(screen.getByRole('textbox', { name: 'Name' }), 'm{Enter}');
  await waitFor(() => expect(writes()).toEqual([['PATCH /api/users/Ada', { displayName: 'Adam' }]]));
});

it('explains at the role that the other admin has stepped down in the meantime', async () => {
  const { user, openMenuOf } = open('admin', { 'PATCH /api/users/Ada': refusal(409, 'LAST_ADMIN') });
  await openMenuOf('Ada');
  await user.click(screen.getByRole('menuitem', { name: 'Edit' }));
  const role = screen.getByRole('button', { name: /Role/ });
  await user.click(role);
  await user.click(screen.getByRole('option', { name: 'Member' }));
  expect(screen.getByText(/Only another administrator/)).toBeVisible();

  await user.click(await screen.findByRole('button', { name: 'Save' }));
  await waitFor(() => expect(role).toHaveAccessibleDescription(/must remain an administrator/));
});

it('asks before deactivating someone', async () => {
  const { user, writes, openMenuOf } = open('member');
  await openMenuOf('Ben');
  await user.click(screen.getByRole('menuitem', { name: 'Deactivate' }));
  const question = screen.getByRole('alertdialog', { name: 'Deactivate Ben?' });
  expect(question).toHaveTextContent('Ben is signed out at once');
  expect(writes()).toEqual([]);

  await user.click(within(question).getByRole('button', { name: 'Deactivate' }));
  await screen.findByText('Deactivated');
  expect(writes()).toEqual([['DELETE /api/users/Ben', undefined]]);
});
