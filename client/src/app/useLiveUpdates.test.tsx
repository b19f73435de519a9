import { QueryClientProvider, useQuery } from '@tanstack/react-query';
import { act, render, screen } from '@testing-library/react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createQueryClient, expiredLogin, serverReachable } from '@/lib';
import { askEarly, dropEarlyAnswers } from '@/lib/earlyAnswers';
import { stubApi } from '@/test';
import { FakeEventSource } from '@/test/FakeEventSource';
import { useLiveUpdates } from './useLiveUpdates';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const wait = (ms = 1000) => act(() => vi.advanceTimersByTimeAsync(ms));
const announce = (data: string) => FakeEventSource.open.forEach((stream) => stream.onmessage?.({ data }));
const fetchesShown = () => screen.getByRole('status').textContent;

function hideTab(hidden: boolean) {
  vi.spyOn(document, 'hidden', 'get').mockReturnValue(hidden);
  document.dispatchEvent(new Event('visibilitychange'));
}

/** A page that shows how often it has fetched its data. Each answer takes half a second. */
async function openPage() {
  const queryClient = createQueryClient();
  let fetches = 0;
  const queryFn = () => new Promise<number>((resolve) => setTimeout(resolve, 500, ++fetches));
  function Page() {
    useLiveUpdates();
    return <output>{useQuery({ queryKey: ['plan'], queryFn }).data}</output>;
  }
  render(
    <QueryClientProvider client={queryClient}>
      <Page />
    </QueryClientProvider>,
  );
  announce('a');
  await wait();
  return { refetch: () => void queryClient.invalidateQueries() };
}

it('fetches once for a burst of changes, and not for a heartbeat', async () => {
  await openPage();
  announce('a');
  await wait();
  expect(fetchesShown()).toBe('1');
  ['b', 'c', 'd'].forEach(announce);
  await wait();
  expect(fetchesShown()).toBe('2');
});

it.each([
  ['a', '1'],
  ['ab', '2'],
])('after an early answer of revision %s, hearing of revision a makes %s fetches', async (revision, fetches) => {
  vi.stubGlobal('fetch', () => Promise.resolve(new Response('', { headers: { ETag: `W/"${revision}-user"` } })));
  await askEarly('/api/timeline');
  dropEarlyAnswers();
  await openPage();
  await wait();
  expect(fetchesShown()).toBe(fetches);
});

it('does not repeat the fetch that follows a change of its own', async () => {
  const { refetch } = await openPage();
  announce('b');
  refetch();
  await wait(2000);
  expect(fetchesShown()).toBe('2');
});

it('repeats a fetch that began before the change', async () => {
  const { refetch } = await openPage();
  refetch();
  announce('b');
  await wait(2000);
  expect(fetchesShown()).toBe('3');
});

it('lets go of the connection while the tab is hidden, and then catches up', async () => {
  await openPage();
  hideTab(true);
  expect(FakeEventSource.open.size).toBe(0);
  hideTab(false);
  announce('b');
  await wait();
  expect(fetchesShown()).toBe('2');
});

it('listens again after a refusal and after a lost server', async () => {
  await openPage();
  for (const stream of [...FakeEventSource.open]) {
    stream.close();
    stream.onerror?.();
  }
  await wait(3000);
  expect(FakeEventSource.open.size).toBe(1);

  act(() => serverReachable.set(false));
  act(() => serverReachable.set(true));
  announce('b');
  await wait();
  expect(fetchesShown()).toBe('2');
});

it.each([
  ['asks to sign in again when the stream ends with the login', null, true],
  ['asks nothing when only the stream ends', { id: '1' }, false],
])('%s', async (_case, user, isAsked) => {
  await openPage();
  stubApi({ 'GET /api/auth/me': { user } });
  FakeEventSource.open.forEach((stream) => stream.onerror?.());
  await wait();
  expect(expiredLogin.get() !== null).toBe(isAsked);
});
