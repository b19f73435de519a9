import { QueryClientProvider } from '@tanstack/react-query';
import { render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { describe, expect, it, vi } from 'vitest';
import { createQueryClient } from '@/lib';
import { refusal, stubApi, type ApiCall } from '@/test';
import { routes } from './routes';

const PASSWORD = 'correct horse battery';
const owner = { id: '1', email: 'owner@example.com', displayName: 'Owner', role: 'admin', authProvider: 'local' };

function openApp(
  url: string,
  given: {
    signedIn?: boolean;
    setupRequired?: boolean;
    dropsCookie?: boolean;
    isDown?: boolean;
    preferences?: Record<string, string>;
  } = {},
) {
  const server = { signedIn: true, setupRequired: false, ...given };
  const guarded = (answer: (call: ApiCall) => unknown) => (call: ApiCall) =>
    server.signedIn ? answer(call) : refusal(401, 'UNAUTHORIZED');
  const whileUp = (answer: () => object) => () =>
    server.isDown ? Promise.reject(new TypeError('Failed to fetch')) : answer();
  const calls = stubApi({
    'GET /api/health': whileUp(() => ({ status: 'ok' })),
    'GET /api/config': whileUp(() => ({ currency: 'CHF' })),
    'GET /api/auth/me': whileUp(() => ({ user: server.signedIn ? owner : null, setupRequired: server.setupRequired })),
    'POST /api/auth/setup': () => {
      server.setupRequired = false;
      return { user: owner };
    },
    'POST /api/auth/login': ({ body }: ApiCall) => {
      if ((body as { password: string }).password !== PASSWORD) return refusal(401, 'INVALID_CREDENTIALS');
      server.signedIn = !server.dropsCookie;
      return { user: owner };
    },
    'POST /api/auth/logout': () => void (server.signedIn = false),
    'PATCH /api/users/me': guarded(({ body }) => ({ ...owner, ...(body as object) })),
    'POST /api/users/me/password': refusal(401, 'INVALID_CREDENTIALS'),
    'GET /api/users/me/preferences': guarded(() => ({
      preferences: Object.entries(server.preferences ?? {}).map(([key, value]) => ({ key, value })),
    })),
    'PATCH /api/users/me/preferences': guarded(({ body }) => ({ preference: body })),
  });
  const router = createMemoryRouter(routes, { initialEntries: [url] });
  render(
    <QueryClientProvider client={createQueryClient()}>
      <RouterProvider router={router} />
    </QueryClientProvider>,
  );
  const sent = (route: string) => calls.filter((call) => call.route === route).map(({ body }) => body);
  return { server, router, sent, user: userEvent.setup() };
}

const heading = (name: string) => screen.findByRole('heading', { name });

async function signIn({ user }: ReturnType<typeof openApp>, password = PASSWORD) {
  await heading('Sign in');
  await user.keyboard(`${owner.email}{Tab}${password}{Enter}`);
}

describe('signing in', () => {
  it('leads from setup to the login only if signing in at once does not work', async () => {
    const { user, sent } = openApp('/settings/account', { signedIn: false, setupRequired: true, dropsCookie: true });
    await heading('Welcome to Cornerstone');
    await user.keyboard(`Owner{Tab}${owner.email}{Tab}${PASSWORD}{Enter}`);
    await heading('Sign in');
    expect(sent('POST /api/auth/setup')).toEqual([{ displayName: 'Owner', email: owner.email, password: PASSWORD }]);
    expect(sent('POST /api/auth/login')).toEqual([{ email: owner.email, password: PASSWORD, remember: true }]);
    expect(screen.getByLabelText('Email address')).toHaveValue(owner.email);
    expect(screen.getByLabelText('Password')).toHaveFocus();
  });

  it('goes on to the page that was asked for, and back to the login on signing out', async () => {
    const app = openApp('/settings/account?from=mail', { signedIn: false });
    await signIn(app);
    await heading('Settings');
    expect(app.router.state.location.search).toBe('?from=mail');
    expect(document.title).toBe('Your account · Cornerstone');
    await app.user.click(within(screen.getByRole('main')).getByRole('button', { name: 'Sign out' }));
    await heading('Sign in');
    expect(app.server.signedIn).toBe(false);
  });

  it('refuses a wrong password', async () => {
    await signIn(openApp('/login', { signedIn: false }), 'wrong');
    expect(await screen.findByRole('alert')).toHaveTextContent('the password is not right');
  });

  it('names the setting when the browser drops the cookie', async () => {
    await signIn(openApp('/login', { signedIn: false, dropsCookie: true }));
    expect(await screen.findByRole('alert')).toHaveTextContent('SECURE_COOKIES=false');
  });

  it('saves what was typed once an expired login is renewed', async () => {
    const { user, server } = openApp('/settings/account');
    const name = await screen.findByRole('textbox', { name: 'Name' });
    server.signedIn = false;
    await user.type(name, ' Two{Enter}');
    const dialog = await screen.findByRole('dialog', { name: 'Please sign in again' });
    await user.type(within(dialog).getByLabelText('Password'), `${PASSWORD}{Enter}`);
    expect(
      await within(await screen.findByRole('navigation', { name: 'Main navigation' })).findByText('Owner Two'),
    ).toBeVisible();
  });

  it('does not mistake a wrong current password for an expired login', async () => {
    const { user } = openApp('/settings/account');
    await user.click(await screen.findByRole('button', { name: 'Change password' }));
    await user.type(screen.getByLabelText('Current password'), 'wrong');
    await user.type(screen.getByLabelText('New password'), `${PASSWORD}{Enter}`);
    await waitFor(() =>
      expect(screen.getByLabelText('Current password')).toHaveAccessibleDescription(
        'This is not your current password.',
      ),
    );
  });
});

describe('appearance', () => {
  it.each([
    ['the preference', 'de', 'en', ['en-US'], 'Einstellungen'],
    ['the browser if the preference says so', 'system', 'de', ['en-US'], 'Settings'],
    ['the device', undefined, 'de', ['en-US'], 'Einstellungen'],
    ['the browser', undefined, undefined, ['fr-FR', 'de-AT', 'en'], 'Einstellungen'],
    ['English at last', 'xx', 'yy', ['fr-FR'], 'Settings'],
  ])('takes the language from %s', async (_case, preference, stored, browser, title) => {
    vi.spyOn(navigator, 'languages', 'get').mockReturnValue(browser);
    if (stored) localStorage.setItem('locale', stored);
    openApp('/settings/appearance', { preferences: preference ? { locale: preference } : {} });
    expect(await screen.findByRole('heading', { level: 1 })).toHaveTextContent(title);
  });

  it('moves a theme found only on the device to the preferences', async () => {
    localStorage.setItem('theme', 'dark');
    const { sent } = openApp('/settings/appearance');
    expect(await screen.findByRole('radio', { name: 'Dark' })).toBeChecked();
    await waitFor(() => expect(sent('PATCH /api/users/me/preferences')).toEqual([{ key: 'theme', value: 'dark' }]));
    expect(document.documentElement.dataset.theme).toBe('dark');
    expect(localStorage.getItem('theme')).toBeNull();
  });

  it('prefers the stored preference to the device’s theme, and remembers it for the next load', async () => {
    localStorage.setItem('theme', 'dark');
    const { sent } = openApp('/settings/appearance', { preferences: { theme: 'light' } });
    await heading('Settings');
    expect(localStorage.getItem('lastTheme')).toBe('light');
    expect(sent('PATCH /api/users/me/preferences')).toEqual([]);
  });

  it('switches the language at once, in the currency of the server', async () => {
    const { user, sent } = openApp('/settings/appearance');
    await user.click(await screen.findByRole('radio', { name: 'Deutsch' }));
    expect(await screen.findByText(/1\.234,50 CHF/)).toBeVisible();
    expect(document.documentElement.lang).toBe('de');
    expect(sent('PATCH /api/users/me/preferences')).toEqual([{ key: 'locale', value: 'de' }]);
  });
});

it('shows a banner while the server cannot be reached, and carries on when it is back', async () => {
  const { server } = openApp('/settings/account', { isDown: true });
  await heading('This could not be loaded');
  const banner = screen.getByText(/Trying again/);
  server.isDown = false;
  dispatchEvent(new Event('online'));
  await heading('Settings');
  expect(banner).not.toBeInTheDocument();
});

it('keeps the navigation on an unknown page', async () => {
  openApp('/nowhere');
  await heading('Page not found');
  expect(screen.getByRole('link', { name: 'Settings' })).toBeVisible();
});
