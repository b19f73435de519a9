import type { Timeline } from '@cornerstone/contracts';
import { toDay, type Day } from '@/lib/days';
import type { Span } from './timeScale';

type Calendar = Timeline['calendar'];

export interface Dates {
  startDate: string;
  endDate: string;
  durationDays?: number | null;
}

/** Where something that ends on a date stops: with a calendar that day is still worked, without one it is left free. */
export const endEdge = (endDate: string, calendar: Calendar): Day => toDay(endDate) + (calendar ? 1 : 0);

/** The days that a bar covers. A step of no days lies at the end of its day, or at its start if it waits for nothing. */
export function barSpan({ startDate, endDate, durationDays }: Dates, calendar: Calendar, waits = true): Span {
  const [start, end] = [toDay(startDate), endEdge(endDate, calendar)];
  if (durationDays !== 0 || startDate !== endDate) return { start, end };
  return waits ? { start: end, end } : { start, end: start };
}

/** The shortest span that holds all of them. */
export function covering(first: Span, others: readonly (Span | undefined)[]): Span {
  let { start, end } = first;
  for (const other of others) {
    if (!other) continue;
    start = Math.min(start, other.start);
    end = Math.max(end, other.end);
  }
  return { start, end };
}

export const pointAt = (day: Day): Span => ({ start: day, end: day });
