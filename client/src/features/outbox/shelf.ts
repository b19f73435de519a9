import { createStore as openDatabase, get, promisifyRequest, values, type UseStore } from 'idb-keyval';
import { createStore } from '@/lib';
import type { OutboxItem } from './item';

/** All that waits on this device, whoever wrote it, oldest first. */
export const shelved = createStore<OutboxItem[]>([]);

// Files have records of their own, written once: Safari can lose a blob whose record is written again.
const database: UseStore = (mode, use) => (opened ??= openDatabase('outbox', 'waiting'))(mode, use);
let opened: UseStore | undefined;

/** Takes what the database will not, as when it is blocked or full. */
const memory = { items: new Map<string, OutboxItem>(), files: new Map<string, File>() };
let stored: OutboxItem[] = [];

const CHANGED = 'outboxChanged';

/** Reads what this and other tabs have stored. */
export async function readShelf(): Promise<OutboxItem[]> {
  const records = await attempt(() => values<OutboxItem | File>(database));
  stored = records?.filter((record): record is OutboxItem => !(record instanceof Blob)) ?? stored;
  const items = [...stored.filter(({ id }) => !memory.items.has(id)), ...memory.items.values()];
  shelved.set(items.sort((a, b) => a.createdAt - b.createdAt));
  return items;
}

/** Calls back when another tab has changed something, until the returned function is called. */
export function watchShelf(onChange: () => void): () => void {
  const channel = new BroadcastChannel(CHANGED);
  channel.onmessage = onChange;
  return () => channel.close();
}

/** Stores an item and its new files, all or nothing. */
export async function shelve(item: OutboxItem, files: Map<string, File>): Promise<void> {
  const isStored =
    !item.isInMemory &&
    (await write((store) => {
      files.forEach((file, id) => store.put(file, id));
      store.put(item, item.id);
    }));
  if (!isStored) {
    files.forEach((file, id) => memory.files.set(id, file));
    memory.items.set(item.id, { ...item, isInMemory: true });
  }
  await changed();
}

/**
 * Changes an item, or removes it if the change gives null. It is read and written in one transaction, so that a second
 * tab can neither undo the change nor bring a removed item back. The files of photos that it drops go too.
 */
export async function amend(id: string, change: (item: OutboxItem) => OutboxItem | null): Promise<void> {
  const dropped = (before: OutboxItem, after: OutboxItem | null) =>
    before.photos.map((photo) => photo.id).filter((photoId) => !after?.photos.some((photo) => photo.id === photoId));

  const isStored = await write((store) => {
    const reading = store.get(id);
    reading.onsuccess = () => {
      const before = reading.result as OutboxItem | undefined;
      if (!before) return;
      const after = change(before);
      dropped(before, after).forEach((photoId) => store.delete(photoId));
      if (after) store.put(after, id);
      else store.delete(id);
    };
  });
  // A database that has filled up must not make the same step be taken for ever.
  const before = memory.items.get(id) ?? (isStored ? undefined : stored.find((item) => item.id === id));
  if (before) {
    const after = change(before);
    dropped(before, after).forEach((photoId) => memory.files.delete(photoId));
    if (after) memory.items.set(id, after);
    else memory.items.delete(id);
    stored = stored.filter((item) => item.id !== id);
  }
  await changed();
}

export const fileOf = async (photoId: string): Promise<File | undefined> =>
  memory.files.get(photoId) ?? attempt(() => get<File>(photoId, database));

async function write(change: (store: IDBObjectStore) => void): Promise<boolean> {
  const isDone = await attempt(() =>
    database('readwrite', async (store) => {
      change(store);
      await promisifyRequest(store.transaction);
      return true;
    }),
  );
  return isDone ?? false;
}

async function changed() {
  await readShelf();
  const channel = new BroadcastChannel(CHANGED);
  channel.postMessage(null);
  channel.close();
}

async function attempt<T>(access: () => Promise<T>): Promise<T | undefined> {
  try {
    return await access();
  } catch {
    // Safari closes the connection of a tab that was in the background.
    opened = undefined;
    return undefined;
  }
}

/** For tests, which share this module. */
export function forgetMemory() {
  memory.items.clear();
  memory.files.clear();
  shelved.set([]);
}
