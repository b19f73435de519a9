import type { Timeline, TimelineItem, WorkItemPatch } from '@cornerstone/contracts';
import { toDay, toIsoDate, type Day } from '@/lib/days';
import { lastDayWorked } from '../entries';

export type Edge = 'start' | 'end';

export interface Delay {
  count: number;
  unit: 'days' | 'weeks';
}

/** Turns "two weeks later" into the change that says so. Days are working days; a week is a week. */
export function delaysOf(item: TimelineItem, { calendar, dependencies }: Timeline, isDayOff: (day: Day) => boolean) {
  const counts = (day: Day) => item.elapsed || !isDayOff(day);
  const days = { start: toDay(item.startDate), end: lastDayWorked(item.endDate, calendar) };

  function durationUntil(last: Day): number {
    let duration = 0;
    for (let day = days.start; day <= last; day++) if (counts(day)) duration++;
    return duration;
  }

  function after(day: Day, { count, unit }: Delay): Day {
    if (unit === 'weeks') return day + 7 * count;
    let later = day;
    for (let left = count; left > 0;) if (counts(++later)) left--;
    return later;
  }

  function startOn(day: Day): WorkItemPatch {
    // Without a duration the end would stay where it is.
    return { startAfter: toIsoDate(day), ...(item.durationDays === null && { durationDays: durationUntil(days.end) }) };
  }

  function endOn(day: Day): WorkItemPatch {
    // Work that is held by its end would grow at the front.
    const isHeldByEnd = dependencies.some(
      ({ successorId, dependencyType }) => successorId === item.id && dependencyType.endsWith('_to_finish'),
    );
    const pin = isHeldByEnd && !item.actualStartDate && { startAfter: item.startDate };
    return { durationDays: durationUntil(day), ...pin };
  }

  const to = (edge: Edge, day: Day) => (edge === 'start' ? startOn(day) : endOn(day));
  return { days, to, by: (edge: Edge, delay: Delay) => to(edge, after(days[edge], delay)) };
}
