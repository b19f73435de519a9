import { screen, waitFor } from '@testing-library/react';
import { expect, it, onTestFinished, vi } from 'vitest';
import { renderScreen, stubApi } from '@/test';
import { LoginPage } from './LoginPage';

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
