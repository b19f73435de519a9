import type { SiteCalendar, Timeline, TimelineDelivery, TimelineItem, TimelineMilestone } from '@cornerstone/contracts';
import { toDay, type Day } from '@/lib/days';

/** Both ends are included. */
export interface Days {
  first: Day;
  last: Day;
}

/** Anything that has a place in a calendar. */
export type Entry = Days & { id: string; title: string; isDone: boolean } & (
    { kind: 'work'; item: TimelineItem } | { kind: 'delivery'; isLate: boolean } | { kind: 'milestone' }
  );

/** By their first day, and the longer one first. */
export function entriesOf({ workItems, householdItems, milestones, calendar }: Timeline): Entry[] {
  return [
    ...milestones.map(milestoneEntry),
    ...householdItems.flatMap(deliveryEntry),
    ...workItems.map((item) => workEntry(item, calendar)),
  ].sort((a, b) => a.first - b.first || b.last - a.last);
}

/** With a calendar the end date is the last day worked; without one it is the day after. */
export const lastDayWorked = (endDate: string, calendar: SiteCalendar | null): Day =>
  toDay(endDate) - (calendar ? 0 : 1);

/** A step of no days still needs a day to be shown on. */
export function daysWorked(startDate: string, endDate: string, calendar: SiteCalendar | null): Days {
  const first = toDay(startDate);
  return { first, last: Math.max(first, lastDayWorked(endDate, calendar)) };
}

export const onDay = (date: string): Days => ({ first: toDay(date), last: toDay(date) });

export const overlaps = (a: Days, b: Days) => a.first <= b.last && b.first <= a.last;

export const isCritical = (entry: Entry) => entry.kind === 'work' && !entry.isDone && entry.item.totalFloat <= 0;

export const keyOf = ({ kind, id }: Entry) => `${kind}:${id}`;

function workEntry(item: TimelineItem, calendar: SiteCalendar | null): Entry {
  const { id, title, status, startDate, endDate } = item;
  return { kind: 'work', id, title, isDone: status === 'completed', item, ...daysWorked(startDate, endDate, calendar) };
}

function deliveryEntry({
  id,
  name,
  status,
  isLate,
  actualDeliveryDate,
  targetDeliveryDate,
}: TimelineDelivery): Entry[] {
  const date = actualDeliveryDate ?? targetDeliveryDate;
  const isDone = status === 'arrived' || actualDeliveryDate !== null;
  return date ? [{ kind: 'delivery', id, title: name, isDone, isLate, ...onDay(date) }] : [];
}

function milestoneEntry({ id, title, isCompleted, completedOn, projectedDate, targetDate }: TimelineMilestone): Entry {
  const date = completedOn ?? projectedDate ?? targetDate;
  return { kind: 'milestone', id: String(id), title, isDone: isCompleted, ...onDay(date) };
}
