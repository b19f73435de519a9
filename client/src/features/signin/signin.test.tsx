import { screen, waitFor } from '@testing-library/react';
import { expect, it, onTestFinished, vi } from 'vitest';
import { refusal, renderScreen, stubApi, type ApiCall } from '@/test';
import { JoinPage } from './JoinPage';
import { LoginPage } from './LoginPage';
import { ResetPage } from './ResetPage';

const ada = { id: '1', email: 'ada@example.com', role: 'viewer' };
const bodiesOf = (calls: ApiCall[], route: string) => calls.filter((it) => it.route === route).map(({ body }) => body);

it('asks for a reset link to the address that was typed', async () => {
  const calls = stubApi({
    'GET /api/auth/me': { user: null, resetByMail: true },
    'POST /api/auth/password-reset/request': () => undefined,
  });
  const { user } = renderScreen(<LoginPage />);
  await user.paste('ada@example.com');
  await user.click(screen.getByRole('button', { name: 'Forgot your password?' }));
  await user.click(await screen.findByRole('button', { name: 'Send me a link' }));
  await screen.findByText(/If ada@example.com has an account/);
  expect(bodiesOf(calls, 'POST /api/auth/password-reset/request')).toEqual([{ email: 'ada@example.com' }]);
});

it('counts a throttled login down, and then lets the user try again with what they typed', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2027-01-11T09:00:00Z') });
  onTestFinished(() => void vi.useRealTimers());
  stubApi({
    'GET /api/auth/me': { user: null },
    'POST /api/auth/login': new Response(null, { status: 429, headers: { 'Retry-After': '42' } }),
  });
  const { user } = renderScreen(<LoginPage />);
  await user.paste('ada@example.com');
  await user.type(screen.getByLabelText('Password'), 'guess{Enter}');

  const submit = screen.getByRole('button', { name: 'Sign in' });
  expect(await screen.findByRole('timer')).toHaveTextContent('Try again in 42 seconds.');
  expect(submit).toBeDisabled();

  vi.setSystemTime('2027-01-11T09:00:41Z');
  await screen.findByText('Try again in 1 second.');

  vi.setSystemTime('2027-01-11T09:00:42Z');
  await waitFor(() => expect(submit).toBeEnabled());
  expect(screen.queryByRole('timer')).toBeNull();
  expect(screen.getByLabelText('Password')).toHaveValue('guess');
});

it('asks for a code after the password, and goes back when the time for it has run out', async () => {
  const answers = [refusal(401, 'INVALID_CREDENTIALS'), refusal(401, 'CHALLENGE_EXPIRED'), { user: ada }];
  let challenges = 0;
  const calls = stubApi({
    'GET /api/auth/me': () => ({ user: answers.length === 0 ? ada : null }),
    'POST /api/auth/login': () => ({ twoFactorRequired: true, challenge: `challenge ${++challenges}` }),
    'POST /api/auth/login/totp': () => answers.shift(),
  });
  const { user, router } = renderScreen(<LoginPage />, { url: '/login' });
  await user.paste(ada.email);
  await user.click(screen.getByRole('checkbox', { name: 'Stay signed in' }));
  await user.type(screen.getByLabelText('Password'), 'secret{Enter}');

  await user.type(await screen.findByRole('textbox', { name: 'Code' }), '123 456{Enter}');
  await screen.findByText(/This code is wrong/);
  await user.keyboard('{Enter}');
  await screen.findByText(/The time for the code has run out/);
  await user.keyboard('{Enter}');
  await user.click(await screen.findByRole('button', { name: 'Use a recovery code' }));
  await user.keyboard('abcde-fghij{Enter}');

  await waitFor(() => expect(router.state.location.pathname).toBe('/'));
  expect(bodiesOf(calls, 'POST /api/auth/login')[1]).toEqual({ email: ada.email, password: 'secret', remember: false });
  expect(bodiesOf(calls, 'POST /api/auth/login/totp')).toEqual([
    { challenge: 'challenge 1', code: '123456' },
    { challenge: 'challenge 1', code: '123456' },
    { challenge: 'challenge 2', code: 'abcde-fghij' },
  ]);
});

it('shows its own words for an unknown error in the address, and names the settings for a foreign origin', async () => {
  stubApi({
    'GET /api/auth/me': { user: null },
    'POST /api/auth/login': refusal(403, 'FORBIDDEN', { code: 'FOREIGN_ORIGIN' }),
  });
  const { user } = renderScreen(<LoginPage />, { url: '/login?error=Call+this+number' });
  expect(screen.getByRole('alert')).toHaveTextContent(/^Single sign-on was cancelled or did not work/);
  await user.paste(ada.email);
  await user.type(screen.getByLabelText('Password'), 'secret{Enter}');
  await screen.findByText(/EXTERNAL_URL.*TRUST_PROXY/);
});

it('accepts an invitation and goes in', async () => {
  let account: object | null = null;
  const calls = stubApi({
    'GET /api/auth/me': () => ({ user: account, oidcEnabled: true }),
    'POST /api/auth/invitation/check': ada,
    'POST /api/auth/invitation/accept': () => ({ user: (account = ada) }),
  });
  const { user, router } = renderScreen(<JoinPage />, { url: '/join#abc' });
  await screen.findByText('As ada@example.com, you can follow the build without changing anything.');
  expect(await screen.findByRole('button', { name: 'Continue with single sign-on' })).toBeVisible();
  await user.keyboard('Ada{Tab}a long password{Enter}');

  await waitFor(() => expect(router.state.location).toMatchObject({ pathname: '/', hash: '' }));
  expect(bodiesOf(calls, 'POST /api/auth/invitation/accept')).toEqual([
    { token: 'abc', displayName: 'Ada', password: 'a long password' },
  ]);
});

it('sets a new password through a link, which then no longer works', async () => {
  let saved: unknown;
  stubApi({
    'GET /api/auth/me': { user: null },
    'POST /api/auth/password-reset/check': () => (saved ? refusal(410, 'LINK_INVALID') : ada),
    'POST /api/auth/password-reset': ({ body }: ApiCall) => void (saved = body),
  });
  const { user, router, unmount } = renderScreen(<ResetPage />, { url: '/reset#abc' });
  await user.type(await screen.findByLabelText('Password'), 'a long password{Enter}');
  await waitFor(() => expect(router.state.location.pathname).toBe('/login'));
  expect(saved).toEqual({ token: 'abc', password: 'a long password' });

  unmount();
  renderScreen(<ResetPage />, { url: '/reset#abc' });
  await screen.findByRole('heading', { name: 'This link no longer works' });
});
