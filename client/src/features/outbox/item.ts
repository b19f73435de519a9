import type { ErrorBody } from '@cornerstone/contracts';

export type OutboxKind = 'diary_entry' | 'defect';

/** The server's answer as it was given, so that it can be worded in whatever language is chosen later. */
export type Refusal = ErrorBody['error'];

/** What a form hands over. */
export interface NewItem<Body = object> {
  kind: OutboxKind;
  /** The request that creates the record. */
  body: Body;
  title: string;
  /** All that was typed, to be copied should the server not take it. */
  text: string;
  photos?: { file: File; caption?: string | null; areaId?: string | null }[];
  /** A change to make last. Signatures go here, because a signed entry takes no more photos. */
  finish?: object;
  /** The refused item that this one corrects. Its photos are kept. */
  replaces?: string;
}

export interface OutboxPhoto {
  /** Also the upload's Idempotency-Key. */
  id: string;
  name: string;
  caption?: string;
  areaId?: string;
  isSent: boolean;
  refusal: Refusal | null;
}

export interface OutboxItem<Body = object> extends Omit<NewItem<Body>, 'photos' | 'replaces'> {
  /** Also the record's Idempotency-Key. */
  id: string;
  userId: string;
  createdAt: number;
  /** Set once the record is on the server. Photos and the last change may still be waiting. */
  recordId: string | null;
  photos: OutboxPhoto[];
  refusal: Refusal | null;
  /** The browser would not store it, so it lasts only as long as this tab. */
  isInMemory?: boolean;
}

export type Step = { type: 'record' } | { type: 'photo'; photo: OutboxPhoto } | { type: 'finish' };

/** What is to be sent next, or null if only the user can help. A refused photo holds back the signatures. */
export function nextStep(item: OutboxItem): Step | null {
  if (item.refusal) return null;
  if (item.recordId === null) return { type: 'record' };
  const photo = item.photos.find(({ isSent, refusal }) => !isSent && !refusal);
  if (photo) return { type: 'photo', photo };
  return item.photos.every(({ isSent }) => isSent) ? { type: 'finish' } : null;
}

export const needsAttention = (item: OutboxItem) => nextStep(item) === null;

export const withPhoto = (item: OutboxItem, id: string, change: Partial<OutboxPhoto>): OutboxItem => ({
  ...item,
  photos: item.photos.map((photo) => (photo.id === id ? { ...photo, ...change } : photo)),
});
