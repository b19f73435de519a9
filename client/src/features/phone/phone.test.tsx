import { screen, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { renderScreen, stubApi } from '@/test';
import { PhoneSection } from './PhoneSection';

const FEED = 'https://house.example.com/dav/calendar.ics?key=k';

function open(hasToken: boolean, subscriptionUrl: string | null) {
  stubApi({
    'GET /api/auth/me': { user: { id: '1', email: 'ada@example.com', role: 'member' } },
    'GET /api/users/me/dav/token': () => ({ hasToken, createdAt: hasToken ? '2027-01-11T12:00:00.000Z' : undefined }),
    'GET /api/users/me/dav/addresses': { serverUrl: 'https://house.example.com/dav/', subscriptionUrl },
    'POST /api/users/me/dav/token': () => {
      hasToken = true;
      return { token: 'abc123' };
    },
    'DELETE /api/users/me/dav/token': () => {
      hasToken = false;
      return new Response(null, { status: 204 });
    },
  });
  return renderScreen(<PhoneSection />);
}

it('shows the new password and the subscription, and asks before it disconnects', async () => {
  const { user } = open(false, FEED);
  await user.click(await screen.findByRole('button', { name: 'Connect an app' }));
  expect(await screen.findByRole('group', { name: 'Password for apps' })).toHaveTextContent('abc123');
  await user.click(screen.getByRole('button', { name: 'Google Calendar' }));
  expect(screen.getByRole('group', { name: 'Subscription address' })).toHaveTextContent(FEED);

  await user.click(screen.getByRole('button', { name: 'Disconnect all' }));
  await user.click(within(screen.getByRole('alertdialog')).getByRole('button', { name: 'Disconnect all' }));
  expect(await screen.findByRole('button', { name: 'Connect an app' })).toBeVisible();
  expect(screen.queryByText('abc123')).toBeNull();
});

it('offers no profile for a password that the server cannot read back', async () => {
  const { user } = open(true, null);
  await user.click(await screen.findByRole('button', { name: 'iPhone, iPad and Mac' }));
  expect(screen.getByRole('status')).toHaveTextContent(/create a new password/);
  expect(screen.queryByRole('link')).toBeNull();
});
