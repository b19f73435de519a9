import type { WorkItem, WorkItemPatch } from '@cornerstone/contracts';
import { api, unwrap } from '@/lib';

/** Why the start is not the user's to set, if it is not. These follow the scheduler's rules for a start, in order. */
export function startFixedBy(item: WorkItem, awaitsMilestone: boolean): 'end' | 'links' | undefined {
  if (item.actualStartDate) return undefined;
  if (item.actualEndDate) return 'end';
  const waits = awaitsMilestone || item.dependencies.predecessors.length > 0;
  return item.status !== 'completed' && waits ? 'links' : undefined;
}

/** An actual date overrides the planned one, so where there is one it is what a new date corrects. */
export const startPatch = (item: WorkItem, date: string): WorkItemPatch =>
  item.actualStartDate ? { actualStartDate: date } : { startDate: date };

/** A planned end is kept as a duration, which stays true when the work before it moves. */
export async function endPatch(item: WorkItem, date: string): Promise<WorkItemPatch> {
  if (item.actualEndDate) return { actualEndDate: date };
  const query = { from: item.startDate, to: date, elapsed: item.elapsed };
  return unwrap(api.GET('/api/calendar/duration', { params: { query } }));
}
