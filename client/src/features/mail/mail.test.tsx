import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { renderScreen, stubApi, type ApiCall } from '@/test';
import { MailSection } from './MailSection';

function open(role: string, mailEnabled: boolean) {
  const calls = stubApi({
    'GET /api/auth/me': { user: { id: '1', email: 'ada@example.com', role }, mailEnabled },
    'GET /api/users/me/digest': { frequency: 'never' },
    'PATCH /api/users/me/digest': ({ body }: ApiCall) => body,
    'GET /api/mail': { server: { host: 'smtp.example.com', port: 587, security: 'starttls', from: 'a@example.com' } },
    'POST /api/mail/test': { outcome: 'login_refused', reply: '535 No' },
  });
  return { calls, ...renderScreen(<MailSection />) };
}

it('stores a digest with the language on the screen', async () => {
  const { user, calls } = open('viewer', true);
  await user.click(await screen.findByRole('radio', { name: 'Weekly' }));
  await screen.findByText(/Mondays at 7:00, to ada@example.com/);
  expect(calls.find(({ route }) => route.startsWith('PATCH'))?.body).toEqual({ frequency: 'weekly', language: 'en' });
  expect(screen.queryByRole('button')).toBeNull();
});

it('tells an admin why the test failed', async () => {
  const { user } = open('admin', true);
  await user.click(await screen.findByRole('button', { name: 'Send me a test' }));
  expect(await screen.findByText(/Check SMTP_USER and SMTP_PASSWORD/)).toBeVisible();
  expect(screen.getByText('535 No')).toBeVisible();
});

it('offers no digest that would never come', async () => {
  open('admin', false);
  await screen.findByText(/SMTP_HOST/);
  expect(screen.queryByRole('radio')).toBeNull();
});
