import type { WorkItem, WorkItemPatch } from '@cornerstone/contracts';
import { toDay } from '@/lib/days';

/** Why the start is not the user's to set, if it is not. These follow the scheduler's rules for a start, in order. */
export function startFixedBy(item: WorkItem): 'end' | 'links' | undefined {
  if (item.actualStartDate) return undefined;
  if (item.actualEndDate) return 'end';
  return item.status !== 'completed' && item.dependencies.predecessors.length > 0 ? 'links' : undefined;
}

/** An actual date overrides the planned one, so where there is one it is what a new date corrects. */
export const startPatch = (item: WorkItem, date: string): WorkItemPatch =>
  item.actualStartDate ? { actualStartDate: date } : { startDate: date };

/** A planned end is kept as a duration, which stays true when the work before it moves. */
export function endPatch(item: WorkItem, date: string): WorkItemPatch {
  if (item.actualEndDate) return { actualEndDate: date };
  const durationDays = toDay(date) - toDay(item.startDate);
  // Sent as a date, an end before the start is refused in those words, not as a negative duration.
  return durationDays >= 0 ? { durationDays } : { endDate: date, durationDays: null };
}
