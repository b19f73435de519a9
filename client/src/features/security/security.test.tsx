import { screen, waitFor, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { refusal, renderScreen, stubApi, type ApiCall } from '@/test';
import { SecuritySection } from './SecuritySection';

const AT = '2027-01-11T12:00:00.000Z';

function open(answers: Parameters<typeof stubApi>[0], authProvider = 'local') {
  const calls = stubApi({
    'GET /api/auth/me': { user: { id: '1', email: 'ada@example.com', authProvider } },
    'GET /api/users/me/totp': { enabled: false, recoveryCodesLeft: 0 },
    'GET /api/users/me/devices': { devices: [] },
    'GET /api/users/me/tokens': { tokens: [] },
    ...answers,
  });
  const writes = () => calls.filter(({ route }) => !route.startsWith('GET')).map(({ route, body }) => [route, body]);
  return { ...renderScreen(<SecuritySection />), writes };
}

it('turns the second factor on, past a wrong code, and keeps the recovery codes on the screen', async () => {
  let enabled = false;
  const { user } = open({
    'GET /api/users/me/totp': () => ({ enabled, recoveryCodesLeft: 10 }),
    'POST /api/users/me/totp': { secret: 'JBSWY3DP', otpauthUrl: 'otpauth://totp/x', qrCode: 'data:,' },
    'POST /api/users/me/totp/confirm': ({ body }: ApiCall) => {
      enabled = (body as { code: string }).code === '123456';
      return enabled ? { recoveryCodes: ['aaaa-bbbb', 'cccc-dddd'] } : refusal(401, 'INVALID_CREDENTIALS');
    },
  });
  await user.click(await screen.findByRole('button', { name: 'Turn on' }));
  await user.paste('three small words');
  await user.keyboard('{Enter}');
  expect(await screen.findByRole('group', { name: 'Key' })).toHaveTextContent('JBSWY3DP');

  const code = screen.getByRole('textbox', { name: /Six-digit code/ });
  await user.type(code, '123 45{Enter}');
  await waitFor(() => expect(code).toHaveAccessibleDescription(/This code is not right/));
  await user.type(code, '6{Enter}');

  const codes = await screen.findByRole('group', { name: 'Recovery codes' });
  await user.keyboard('{Escape}');
  expect(codes).toHaveTextContent('aaaa-bbbb cccc-dddd');
  expect(screen.getByRole('link', { name: 'Download' }).getAttribute('href')).toContain('aaaa-bbbb%0Acccc-dddd');
  await user.click(screen.getByRole('button', { name: 'I have kept them' }));
  expect(screen.getByText('10 recovery codes left')).toBeVisible();
});

it('names devices plainly, and signs out one or all', async () => {
  const aDevice = (id: string, userAgent: string | null) => ({ id, userAgent, createdAt: AT, lastSeenAt: AT });
  const { user, writes } = open({
    'GET /api/users/me/devices': {
      devices: [
        aDevice('phone', 'Mozilla/5.0 (Android 14; Mobile; rv:133.0) Gecko/133.0 Firefox/133.0'),
        { ...aDevice('here', null), current: true },
      ],
    },
    'DELETE /api/users/me/devices/phone': null,
    'POST /api/auth/logout-everywhere': null,
  });
  await user.click(await screen.findByRole('button', { name: 'Sign out Firefox on Android' }));
  expect(screen.getAllByRole('listitem')[1]).toHaveTextContent('Unknown device This device');

  await user.click(screen.getByRole('button', { name: 'Sign out everywhere' }));
  await user.click(within(screen.getByRole('alertdialog')).getByRole('button', { name: 'Sign out everywhere' }));
  await waitFor(() =>
    expect(writes()).toEqual([
      ['DELETE /api/users/me/devices/phone', undefined],
      ['POST /api/auth/logout-everywhere', undefined],
    ]),
  );
});

it('makes no token that has already expired', async () => {
  const { user, writes } = open({});
  await user.click(await screen.findByRole('button', { name: 'New token' }));
  await user.keyboard('Script{Tab}2020-01-31{Enter}');
  expect(await screen.findByText(/This day has passed/)).toBeVisible();
  expect(writes()).toEqual([]);
});

it('gives a user of single sign-on a read-only token with an example, but no second factor', async () => {
  const { user, writes } = open({ 'POST /api/users/me/tokens': { id: '7', token: 'secret7' } }, 'oidc');
  await screen.findByText(/set up with that provider/);
  await user.click(screen.getByRole('button', { name: 'New token' }));
  await user.keyboard('Wall display {Enter}');
  expect(await screen.findByRole('group', { name: 'Try it in a terminal' })).toHaveTextContent(
    'curl -H "Authorization: Bearer secret7"',
  );
  expect(writes()).toEqual([['POST /api/users/me/tokens', { name: 'Wall display', readOnly: true }]]);
  expect(screen.queryByText('Authenticator app')).toBeNull();
});
