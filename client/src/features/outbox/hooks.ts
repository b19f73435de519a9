import { useQueryClient } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useAuth } from '@/features/account';
import { randomKey } from '@/lib';
import { sendWaiting } from './courier';
import type { NewItem, OutboxItem, OutboxKind, OutboxPhoto } from './item';
import { amend, readShelf, shelve, shelved } from './shelf';

/** What the signed-in user has waiting, newest first. */
export function useOutbox<Body = object>(kind?: OutboxKind): OutboxItem<Body>[] {
  const userId = useAuth().user?.id;
  const items = shelved.useValue();
  return useMemo(
    () => items.filter((item) => item.userId === userId && (!kind || item.kind === kind)).reverse(),
    [items, userId, kind],
  ) as OutboxItem<Body>[];
}

/** Saves a new record with its photos. It answers the item's id once that is on the device, whatever the signal. */
export function useEnqueue() {
  const queryClient = useQueryClient();
  const userId = useAuth().user?.id ?? '';
  return async ({ photos = [], replaces, ...content }: NewItem): Promise<string> => {
    const files = new Map<string, File>();
    const added = photos.map(({ file, caption, areaId }): OutboxPhoto => {
      const id = randomKey();
      files.set(id, file);
      const details = { caption: caption ?? undefined, areaId: areaId ?? undefined };
      return { id, name: file.name, ...details, isSent: false, refusal: null };
    });
    // A correction keeps its key: should the first version have arrived after all, there is still one record.
    const former = replaces ? (await readShelf()).find(({ id }) => id === replaces) : undefined;
    const item: OutboxItem = {
      ...content,
      id: replaces ?? randomKey(),
      userId,
      createdAt: former?.createdAt ?? Date.now(),
      recordId: null,
      photos: [...(former?.photos ?? []), ...added],
      refusal: null,
      isInMemory: former?.isInMemory,
    };
    await shelve(item, files);
    void sendWaiting(queryClient);
    return item.id;
  };
}

export function useItemActions(id: string) {
  const queryClient = useQueryClient();
  async function change(to: (item: OutboxItem) => OutboxItem | null) {
    await amend(id, to);
    void sendWaiting(queryClient);
  }
  return {
    retry: () =>
      change((item) => ({ ...item, refusal: null, photos: item.photos.map((photo) => ({ ...photo, refusal: null })) })),
    remove: () => change(() => null),
    removePhoto: (photoId: string) =>
      change((item) => ({ ...item, photos: item.photos.filter((photo) => photo.id !== photoId) })),
  };
}
