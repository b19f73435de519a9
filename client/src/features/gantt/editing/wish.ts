import type { Timeline, TimelineItem, TimingChange } from '@cornerstone/contracts';
import { toDay, toIsoDate, type Day } from '@/lib/days';
import type { Span } from '../model/timeScale';

/** What a bar is held by: its middle or one of its edges. */
export type Grip = 'move' | 'start' | 'end';

/** Where the user would like an item to be. The scheduler has the last word. */
export interface Wish {
  start: Day;
  /** Counted as the item's duration is. */
  days: number;
}

/** A work item, with all that decides how its bar can be changed. */
export interface Subject {
  item: TimelineItem;
  origin: Wish;
  /** Its start follows from links, so only a "not before" date can move it. */
  waits: boolean;
  hasCalendar: boolean;
  counts: (day: Day) => boolean;
}

export type Change = Omit<TimingChange, 'workItemId'>;

export function subjectOf(item: TimelineItem, span: Span, plan: Timeline, isDayOff: (day: Day) => boolean): Subject {
  const counts = (day: Day) => item.elapsed || !isDayOff(day);
  return {
    item,
    origin: { start: toDay(item.startDate), days: count(counts, span) },
    waits: item.requiredMilestoneIds.length > 0 || plan.dependencies.some((link) => link.successorId === item.id),
    hasCalendar: plan.calendar !== null,
    counts,
  };
}

/** What has happened is not for dragging: begun work keeps its start, and finished work both its dates. */
export function fixedBy(item: TimelineItem, grip: Grip): 'done' | 'begun' | undefined {
  if (item.status === 'completed' || item.actualEndDate) return 'done';
  return grip !== 'end' && (item.status === 'in_progress' || item.actualStartDate) ? 'begun' : undefined;
}

/** The wish of a pointer that has travelled so many calendar days. An edge stops one day short of the other. */
export function dragged(subject: Subject, grip: Grip, distance: number): Wish {
  const { origin, counts } = subject;
  if (distance === 0) return origin;
  const { end } = spanOf(subject, origin);
  if (grip === 'end') return withDays(subject, origin, count(counts, { start: origin.start, end: end + distance }));

  const start = nearest(counts, origin.start + distance, 1);
  if (grip === 'move') return { ...origin, start };
  const limited = Math.min(start, Math.max(end - 1, origin.start));
  return { start: limited, days: count(counts, { start: limited, end }) };
}

/** The wish after one press of an arrow key, which skips days off so that each press does something. */
export function stepped(subject: Subject, wish: Wish, grip: 'move' | 'end', step: 1 | -1): Wish {
  return grip === 'end'
    ? withDays(subject, wish, wish.days + step)
    : { ...wish, start: nearest(subject.counts, wish.start + step, step) };
}

export function spanOf({ counts }: Subject, { start, days }: Wish): Span {
  let end = start;
  for (let left = days; left > 0; left--) end = nearest(counts, end, 1) + 1;
  return { start, end };
}

export function datesOf(subject: Subject, wish: Wish) {
  const { start, end } = spanOf(subject, wish);
  return { startDate: toIsoDate(start), endDate: toIsoDate(Math.max(start, end - (subject.hasCalendar ? 1 : 0))) };
}

/** The fields that bring a wish about, and no others. */
export function changeFor(subject: Subject, wish: Wish): Change {
  const { item, origin, waits } = subject;
  const length = wish.days === origin.days ? {} : { durationDays: wish.days };
  if (wish.start === origin.start) return length;
  const { startDate, endDate } = datesOf(subject, wish);
  if (waits) return { startAfter: startDate, ...length };
  // Without a duration the end would stay behind.
  return { startDate, ...(item.durationDays === null && { endDate }), ...length };
}

export const isSameWish = (a: Wish, b: Wish) => a.start === b.start && a.days === b.days;

const withDays = ({ origin }: Subject, wish: Wish, days: number) => ({
  ...wish,
  days: Math.max(days, Math.min(origin.days, 1)),
});

function count(counts: Subject['counts'], { start, end }: Span): number {
  let days = 0;
  for (let day = start; day < end; day++) if (counts(day)) days++;
  return days;
}

function nearest(counts: Subject['counts'], from: Day, direction: 1 | -1): Day {
  let day = from;
  while (!counts(day)) day += direction;
  return day;
}
