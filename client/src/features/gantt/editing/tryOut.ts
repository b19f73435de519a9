import type { DateReason, Preview, TrialLink } from '@cornerstone/contracts';
import { api, unwrap } from '@/lib';
import { toDay } from '@/lib/days';
import { changeFor, dragged, type Change, type Grip, type Subject, type Wish } from './wish';

/** What the scheduler makes of a wish. */
export interface Outcome {
  /** What to save to get it. */
  change: Change;
  preview: Preview;
  /** Why the wish is not granted in full, if it is not. */
  heldBy: DateReason | undefined;
}

const previewOf = ({ item }: Subject, change: Change) =>
  unwrap(api.POST('/api/schedule/preview', { body: { changes: [{ workItemId: item.id, ...change }] } }));

/** A link is granted whole or refused. */
export async function tryOutLink(link: TrialLink): Promise<Outcome> {
  const preview = await unwrap(api.POST('/api/schedule/preview', { body: { changes: [], link } }));
  return { change: {}, preview, heldBy: undefined };
}

export async function tryOut(subject: Subject, grip: Grip, wish: Wish): Promise<Outcome> {
  let change = changeFor(subject, wish);
  let preview = await previewOf(subject, change);
  const [reason] = preview.reasons;
  if (!reason) return { change, preview, heldBy: undefined };

  const earliest = toDay(reason.startDate);
  const isStartHeld = wish.start !== subject.origin.start && earliest > wish.start;
  if (isStartHeld && grip === 'start') {
    // The edge stops where it is held. The days beyond that would come out at the other end.
    change = changeFor(subject, dragged(subject, grip, earliest - subject.origin.start));
    preview = await previewOf(subject, change);
  } else if (isStartHeld) {
    change = changeFor(subject, { ...wish, start: earliest });
  }
  // Back against its links, an item follows them again: a limit left behind would hold it when they move up.
  if (change.startAfter && reason.cause !== 'start_after') change = { ...change, startAfter: null };

  const isEndHeld = reason.isLate && subject.item.status === 'in_progress';
  return { change, preview, heldBy: isStartHeld || isEndHeld ? reason : undefined };
}
