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
    'GET /api/invitations': { invitations: [] },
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

it('shows a password link whose mail did not go, and says why', async () => {
  const { user, openMenuOf } = open('member', {
    'POST /api/users/Ben/password-reset': {
      url: 'https://house.example/reset#abc',
      expiresAt: '2027-01-12T09:00:00.000Z',
      mail: 'unreachable',
    },
  });
  await openMenuOf('Ben');
  await user.click(screen.getByRole('menuitem', { name: 'Create a password link' }));
  expect(await screen.findByRole('dialog')).toHaveTextContent(/was not sent.*SMTP_PORT.*Send this link to Ben only/);
});

it('explains a taken address at its field, and adds the person once it is mended', async () => {
  const { user, writes } = open('member', {
    'POST /api/users': ({ body }: ApiCall) =>
      (body as User).email === 'ben@example.com' ? refusal(409, 'CONFLICT') : { user: body },
  });
  await user.click(screen.getByRole('button', { name: 'Add someone with a password' }));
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

it('asks before deactivating someone, and lets them back in', async () => {
  const { user, writes, openMenuOf } = open('member', { 'POST /api/users/Ben/reactivate': {} });
  await openMenuOf('Ben');
  await user.click(screen.getByRole('menuitem', { name: 'Deactivate' }));
  const question = screen.getByRole('alertdialog', { name: 'Deactivate Ben?' });
  expect(question).toHaveTextContent('Ben is signed out at once');
  expect(writes()).toEqual([]);

  await user.click(within(question).getByRole('button', { name: 'Deactivate' }));
  await screen.findByText('Deactivated');
  expect(writes()).toEqual([['DELETE /api/users/Ben', undefined]]);

  await openMenuOf('Ben');
  await user.click(screen.getByRole('menuitem', { name: 'Reactivate' }));
  expect(await screen.findByText('Ben can sign in again.')).toBeVisible();
});

it('invites a contractor only with a firm, shows the link, and withdraws it', async () => {
  const invitations: object[] = [];
  const { user, writes } = open('member', {
    'GET /api/vendors': { vendors: [{ id: 'roof', name: 'Ridge Roofing' }], pagination: { totalPages: 1 } },
    'GET /api/invitations': { invitations },
    'POST /api/invitations': ({ body }: ApiCall) => {
      invitations.push({ ...(body as object), id: '5', expiresAt: '2027-01-18T12:00:00.000Z' });
      return { invitation: invitations[0], url: 'https://house.example/join#abc', mail: 'not_set_up' };
    },
    'DELETE /api/invitations/5': () => void invitations.pop(),
  });
  await user.click(screen.getByRole('button', { name: 'Invite' }));
  await user.paste('roof@example.com');
  await user.click(screen.getByRole('button', { name: /Role/ }));
  await user.click(screen.getByRole('option', { name: 'Contractor' }));
  await user.click(await screen.findByRole('button', { name: 'Create the link' }));
  expect(screen.getByRole('combobox', { name: 'Firm' })).toBeInvalid();

  await user.keyboard('Ri');
  await user.click(await screen.findByRole('option', { name: 'Ridge Roofing' }));
  await user.click(await screen.findByRole('button', { name: 'Create the link' }));
  expect(await screen.findByRole('group', { name: 'Link' })).toHaveTextContent('https://house.example/join#abc');
  await user.click(screen.getByRole('button', { name: 'Done' }));
  await screen.findByText(/^Contractor, Ridge Roofing/);

  await user.click(screen.getByRole('button', { name: 'Withdraw the invitation for roof@example.com' }));
  await waitFor(() => expect(screen.queryByText('Open invitations')).toBeNull());
  expect(writes()).toEqual([
    ['POST /api/invitations', { email: 'roof@example.com', role: 'contractor', vendorId: 'roof' }],
    ['DELETE /api/invitations/5', undefined],
  ]);
});
