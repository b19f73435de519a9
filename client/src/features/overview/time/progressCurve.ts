import type { Timeline } from '@cornerstone/contracts';
import { toDay, type Day } from '@/lib/days';

export interface ProgressPoint {
  day: Day;
  /** How many work items were done by that day. Up to today. */
  done?: number;
  /** How many will be. From today on. */
  planned?: number;
}

/** One point for the start, for today and for each day on which work ends. */
export function progressCurve({ workItems, today }: Timeline): ProgressPoint[] {
  const now = toDay(today);
  const start = workItems.reduce((first, { startDate }) => Math.min(first, toDay(startDate)), now);
  const endings = new Map<Day, number>([
    [start, 0],
    [now, 0],
  ]);
  for (const { status, endDate } of workItems) {
    // The status decides on which side of today an item counts, so that today's point is the number that is done.
    const day = status === 'completed' ? Math.min(toDay(endDate), now) : Math.max(toDay(endDate), now + 1);
    endings.set(day, (endings.get(day) ?? 0) + 1);
  }
  let count = 0;
  return [...endings]
    .sort(([a], [b]) => a - b)
    .map(([day, ended]) => {
      count += ended;
      return { day, ...(day <= now && { done: count }), ...(day >= now && { planned: count }) };
    });
}
