import type { QueryClient } from '@tanstack/react-query';
import { ApiError, createStore, randomKey } from '@/lib';
import { toast } from '@/ui';
import type { PhotoOwner } from './api';
import { uploadPhoto } from './upload';

export interface Upload {
  key: string;
  file: File;
  owner: PhotoOwner;
  share: number;
  /** Set if it failed. It then waits for the user. */
  error?: unknown;
}

/** Photos on their way to records that exist. They go one after the other, and go on when their panel is closed. */
export const uploads = createStore<Upload[]>([]);

/** The records whose photos are on the screen, where a failure needs no toast. */
export const watched = new Set<string>();

export const useIsUploading = ({ entityId }: PhotoOwner) =>
  uploads.useValue().some(({ owner, error }) => owner.entityId === entityId && !error);

/** So long without progress, an upload is given up, since it would hold back all others. */
const STALLED_MS = 120_000;

let line = Promise.resolve();

export function addUploads(files: File[], owner: PhotoOwner, queries: QueryClient) {
  const added = files.map((file): Upload => ({ key: randomKey(), file, owner, share: 0 }));
  uploads.set([...uploads.get(), ...added]);
  for (const upload of added) startUpload(upload, queries);
}

export function startUpload(upload: Upload, queries: QueryClient) {
  amend(upload, { share: 0, error: undefined });
  line = line.then(() => carryOut(upload, queries));
}

export const dropUpload = ({ key }: Upload) => uploads.set(uploads.get().filter((each) => each.key !== key));

async function carryOut(upload: Upload, queries: QueryClient) {
  const { key, file, owner } = upload;
  const stall = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  function onProgress(share: number) {
    clearTimeout(timer);
    timer = setTimeout(() => stall.abort(), STALLED_MS);
    amend(upload, { share });
  }
  onProgress(0);
  addEventListener('beforeunload', askBeforeLeaving);
  try {
    await uploadPhoto({ key, file, owner, onProgress, signal: stall.signal });
    await queries.invalidateQueries({ queryKey: ['site'] });
    dropUpload(upload);
  } catch (failure) {
    const error = stall.signal.aborted ? ApiError.unreachable() : failure;
    amend(upload, { error });
    if (!watched.has(owner.entityId)) toast.error(error);
  } finally {
    clearTimeout(timer);
    removeEventListener('beforeunload', askBeforeLeaving);
  }
}

const askBeforeLeaving = (event: Event) => event.preventDefault();

const amend = ({ key }: Upload, change: Partial<Upload>) =>
  uploads.set(uploads.get().map((each) => (each.key === key ? { ...each, ...change } : each)));
