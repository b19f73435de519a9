import type { QueryClient } from '@tanstack/react-query';
import { authQuery } from '@/features/account';
import { uploadPhoto } from '@/features/photos';
import { ApiError, createStore } from '@/lib';
import { needsAttention, nextStep, withPhoto, type OutboxItem, type Refusal, type Step } from './item';
import { createRecord, finishRecord, isSomeoneElseSignedIn } from './requests';
import { amend, fileOf, readShelf, shelved } from './shelf';

/** A request on which nothing has moved for this long is given up, and made again later. */
const STALLED_MS = 60_000;
/** How often a step may meet a fault of the server's before the user is told. */
const MOST_TRIES = 6;

/** What this tab is sending. */
export const underWay = createStore<{ itemId: string; photoId?: string; share: number } | null>(null);

const tries = new Map<string, number>();
let round: Promise<void> | undefined;
let isWantedAgain = false;

/**
 * Sends what the signed-in user has waiting, oldest first, as far as the connection allows. It takes no lock: every
 * request carries a key that is stored with its item, so a second tab, or a second try, gets the first one's answer.
 */
export function sendWaiting(queryClient: QueryClient): Promise<void> {
  isWantedAgain = true;
  round ??= (async () => {
    while (isWantedAgain) {
      isWantedAgain = false;
      // A lost connection ends the round. The next one goes on from there.
      await sendRound(queryClient).catch(() => undefined);
      underWay.set(null);
    }
    round = undefined;
  })();
  return round;
}

async function sendRound(queryClient: QueryClient) {
  const userId = queryClient.getQueryData(authQuery.queryKey)?.user?.id;
  const due = (await readShelf()).filter((item) => item.userId === userId && !needsAttention(item));
  for (const item of due) {
    if (await isSomeoneElseSignedIn(item.userId)) return;
    await sendItem(item.id, () => queryClient.invalidateQueries({ queryKey: ['site'] }));
  }
}

async function sendItem(id: string, refresh: () => Promise<void>) {
  for (;;) {
    const item = shelved.get().find((candidate) => candidate.id === id);
    const step = item && nextStep(item);
    if (!step) return item?.recordId ? refresh() : undefined;
    const key = step.type === 'photo' ? step.photo.id : id;
    try {
      await take(step, item, refresh);
      tries.delete(key);
      if (step.type === 'finish') return;
    } catch (error) {
      const refusal = judge(error, key);
      if (!refusal) return;
      await amend(id, (now) => (step.type === 'photo' ? withPhoto(now, key, { refusal }) : { ...now, refusal }));
    }
  }
}

async function take(step: Step, item: OutboxItem, refresh: () => Promise<void>) {
  if (step.type === 'record') {
    const recordId = await watched(item.id, undefined, (signal) => createRecord(item, signal));
    await amend(item.id, (now) => ({ ...now, recordId }));
  } else if (step.type === 'photo') {
    const { id, caption, areaId } = step.photo;
    const file = await fileOf(id);
    if (!file) throw new ApiError(400, { code: 'FILE_GONE', message: 'The device no longer holds the file.' });
    const owner = { entityType: item.kind, entityId: item.recordId ?? '' };
    await watched(item.id, id, (signal, onProgress) =>
      uploadPhoto({ file, owner, key: id, caption, areaId, signal, onProgress }),
    );
    await amend(item.id, (now) => withPhoto(now, id, { isSent: true }));
  } else {
    await watched(item.id, undefined, (signal) => finishRecord(item, signal));
    // In this order the record never vanishes from the screen.
    await refresh();
    await amend(item.id, () => null);
  }
}

/** Shows a request's progress, and ends it if it stalls or its item is removed. */
async function watched<T>(
  itemId: string,
  photoId: string | undefined,
  request: (signal: AbortSignal, onProgress: (share: number) => void) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  function onProgress(share: number) {
    clearTimeout(timer);
    timer = setTimeout(() => controller.abort(), STALLED_MS);
    underWay.set({ itemId, photoId, share });
  }
  const unsubscribe = shelved.subscribe(() => shelved.get().some(({ id }) => id === itemId) || controller.abort());
  onProgress(0);
  try {
    return await request(controller.signal, onProgress);
  } finally {
    clearTimeout(timer);
    unsubscribe();
  }
}

/** Gives the refusal to show, or null for a step to try again later. Throws what holds up all items alike. */
function judge(error: unknown, key: string): Refusal | null {
  if (!(error instanceof ApiError) || [0, 401, 408, 429].includes(error.status)) throw error;
  if (error.status >= 500 || error.details?.code === 'ALREADY_SENT') {
    const count = (tries.get(key) ?? 0) + 1;
    tries.set(key, count);
    if (count < MOST_TRIES) return null;
  }
  tries.delete(key);
  return { code: error.code, message: error.message, details: error.details };
}
