import { act, screen, waitFor, within } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { authQuery, useSignOut } from '@/features/account';
import { expiredLogin } from '@/lib';
import { refusal, renderScreen } from '@/test';
import { Button } from '@/ui';
import { sendWaiting } from './courier';
import { useEnqueue } from './hooks';
import type { NewItem } from './item';
import { OutboxIndicator } from './OutboxIndicator';
import { shelved } from './shelf';
import { WaitingItems } from './WaitingItems';

const SIGNED = { metadata: { signatures: [{ signerName: 'Foreman' }] } };
const photo = (name: string) => ({ file: new File(['picture'], name) });
const entry = (more: Partial<NewItem> = {}): NewItem => ({
  kind: 'diary_entry',
  body: { body: 'Screed poured' },
  title: 'Daily log',
  text: 'Screed poured',
  ...more,
});

/** Stands in for the server, which repeats its answer to a key that it knows. A step is a method or a file's name. */
function aServer() {
  const server = {
    userId: 'owner',
    /** What was carried out, in order. */
    done: [] as string[],
    record: {} as object,
    /** What happens to the next requests of a step, one each. */
    mishaps: {} as Record<string, ('no signal' | 'answer lost' | Response)[]>,
  };
  const knownKeys = new Set<string>();

  function answer(step: string, key: string | null, body: object): Response {
    const mishap = server.mishaps[step]?.shift();
    if (mishap instanceof Response) return mishap;
    if (mishap === 'no signal') throw new TypeError('Failed to fetch');
    if (step !== 'GET' && !(key && knownKeys.has(key))) {
      if ('metadata' in server.record) return refusal(403, 'IMMUTABLE_ENTRY');
      server.done.push(step);
      server.record = { ...server.record, ...body };
      if (key) knownKeys.add(key);
    }
    if (mishap === 'answer lost') throw new TypeError('Failed to fetch');
    return Response.json({ id: 'saved', ...server.record });
  }

  vi.stubGlobal('fetch', async (request: Request) => {
    if (request.url.includes('/api/auth/')) return Response.json({ user: { id: server.userId } });
    const body = JSON.parse((await request.text()) || '{}') as object;
    return answer(request.method, request.headers.get('Idempotency-Key'), body);
  });
  vi.stubGlobal(
    'XMLHttpRequest',
    class {
      upload = {};
      key: string | null = null;
      onload?: () => void;
      open = () => undefined;
      getResponseHeader = () => null;
      setRequestHeader = (_name: string, value: string) => (this.key = value);
      send(form: FormData) {
        const response = answer((form.get('file') as File).name, this.key, {});
        void response.text().then((responseText) => {
          Object.assign(this, { status: response.status, responseText }).onload?.();
        });
      }
    },
  );
  return server;
}

async function openOutbox({ withShell = false } = {}) {
  let item: NewItem;
  function Screen() {
    const enqueue = useEnqueue();
    return (
      <>
        <Button onPress={() => enqueue(item)}>Save</Button>
        <Button onPress={useSignOut()}>Sign out</Button>
        {withShell ? <OutboxIndicator /> : <WaitingItems />}
      </>
    );
  }
  const server = aServer();
  const { user, queryClient } = renderScreen(<Screen />);
  const press = async (name: string) => user.click(await screen.findByRole('button', { name }));
  async function signInAs(id: string) {
    server.userId = id;
    await act(() => queryClient.query({ ...authQuery, staleTime: 0 }));
  }
  await signInAs('owner');
  return {
    server,
    press,
    signInAs,
    send: () => act(() => sendWaiting(queryClient)),
    save: async (next: NewItem) => {
      item = next;
      await press('Save');
    },
  };
}

const allSent = () => waitFor(() => expect(shelved.get()).toEqual([]));

describe('sending', () => {
  it('sends the record, its photos and the signatures once each, although every first answer is lost', async () => {
    const { server, save, send } = await openOutbox();
    for (const step of ['POST', 'a.jpg', 'b.jpg', 'PATCH']) server.mishaps[step] = ['no signal', 'answer lost'];
    await save(entry({ photos: [photo('a.jpg'), photo('b.jpg')], finish: SIGNED }));
    expect(await screen.findByText('Waiting for a signal')).toBeVisible();
    expect(screen.getByText('Screed poured')).toBeVisible();

    for (let round = 0; round < 8; round++) await send();
    await allSent();
    expect(server.done).toEqual(['POST', 'a.jpg', 'b.jpg', 'PATCH']);
  });

  it('tries again while the first request is under way, but not for ever', async () => {
    const { server, save, send, press } = await openOutbox();
    server.mishaps.POST = Array.from({ length: 6 }, () => refusal(409, 'CONFLICT', { code: 'ALREADY_SENT' }));
    await save(entry());
    await send();
    expect(screen.getByText('Sending…')).toBeVisible();

    for (let round = 0; round < 5; round++) await send();
    expect(screen.getByRole('alert')).toHaveTextContent('has not confirmed it');
    await press('Try again');
    await allSent();
    expect(server.done).toEqual(['POST']);
  });

  it('waits for an expired login', async () => {
    const { server, save } = await openOutbox();
    server.mishaps.POST = [refusal(401, 'UNAUTHORIZED')];
    await save(entry());
    await screen.findByText('Waiting for you to sign in');
    act(() => expiredLogin.get()?.settle(true));
    await allSent();
    expect(server.done).toEqual(['POST']);
  });

  it('neither shows an item to someone else nor sends it under their name', async () => {
    const { server, save, send, signInAs } = await openOutbox();
    server.userId = 'partner';
    await save(entry());
    await send();
    await signInAs('partner');
    await send();
    await waitFor(() => expect(screen.queryByText('Screed poured')).not.toBeInTheDocument());
    expect(server.done).toEqual([]);

    await signInAs('owner');
    await send();
    expect(server.done).toEqual(['POST']);
  });
});

describe('a refusal', () => {
  it('of one photo holds back only the signatures', async () => {
    const { server, save, press } = await openOutbox();
    server.mishaps['huge.jpg'] = [refusal(413, 'PAYLOAD_TOO_LARGE')];
    await save(entry({ photos: [photo('huge.jpg'), photo('b.jpg')], finish: SIGNED }));
    await screen.findByText('Text saved, but not the rest');
    expect(screen.getByRole('alert')).toHaveTextContent('huge.jpg: This is too large for the server.');
    expect(server.done).toEqual(['POST', 'b.jpg']);

    await press('Leave out huge.jpg');
    await allSent();
    expect(server.done).toEqual(['POST', 'b.jpg', 'PATCH']);
  });

  it('of the record keeps its text, and its photos for the correction', async () => {
    const { server, save } = await openOutbox();
    server.mishaps.POST = [
      refusal(400, 'VALIDATION_ERROR', { fields: [{ path: '/areaId', code: 'unknown_reference' }] }),
    ];
    await save(entry({ photos: [photo('a.jpg')] }));
    expect(await screen.findByRole('alert')).toHaveTextContent('This entry no longer exists.');
    expect(screen.getByText('Screed poured')).toBeVisible();

    await save(entry({ body: { body: 'Corrected' }, replaces: shelved.get()[0]?.id }));
    await allSent();
    expect(server.done).toEqual(['POST', 'a.jpg']);
    expect(server.record).toEqual({ body: 'Corrected' });
  });

  it('of the signatures is told when someone else has signed first', async () => {
    const { server, save, send } = await openOutbox();
    server.mishaps.PATCH = ['no signal'];
    await save(entry({ finish: SIGNED }));
    await screen.findByText('Waiting for a signal');
    server.record = { metadata: { signatures: [{ signerName: 'Partner' }] } };
    await send();
    expect(screen.getByRole('alert')).toHaveTextContent('The signatures were not added.');
  });
});

it('warns before signing out discards what is unsent', async () => {
  const { server, save, press } = await openOutbox({ withShell: true });
  server.mishaps.POST = [refusal(403, 'FORBIDDEN')];
  await save(entry());
  await screen.findByRole('button', { name: '1 entry needs you' });
  await press('Sign out');
  expect(within(screen.getByRole('alertdialog')).getByText(/1 entry has not fully reached/)).toBeVisible();
  await press('Cancel');
  expect(shelved.get()).toHaveLength(1);

  await press('Sign out');
  await press('Discard and sign out');
  await allSent();
  expect(server.done).toEqual([]);
});
