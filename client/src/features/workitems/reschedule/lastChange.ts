import type { Timeline, TimelineItem } from '@cornerstone/contracts';
import { createStore } from '@/lib';

export interface MovedWork {
  /** As it is now, with its new dates and its vendor. */
  item: TimelineItem;
  previousStartDate: string;
  previousEndDate: string;
}

/** What one change did to the plan. */
export interface PlanEffect {
  /** In the order of their new starts, the changed item included. */
  moved: MovedWork[];
  movedDeliveries: { id: string; previousDate: string }[];
  previousFinish: string | null;
  finish: string | null;
}

/** The latest change made in this tab that offered Undo, until it is undone. */
export const lastChange = createStore<(PlanEffect & { undo: () => Promise<void> }) | undefined>(undefined);

export function effectBetween(before: Timeline, after: Timeline): PlanEffect {
  const previous = new Map(before.workItems.map((item) => [item.id, item]));
  const moved = after.workItems.flatMap((item) => {
    const { startDate, endDate } = previous.get(item.id) ?? item;
    const hasMoved = startDate !== item.startDate || endDate !== item.endDate;
    return hasMoved ? [{ item, previousStartDate: startDate, previousEndDate: endDate }] : [];
  });
  moved.sort((a, b) => a.item.startDate.localeCompare(b.item.startDate));
  const expected = new Map(before.householdItems.map((item) => [item.id, item.targetDeliveryDate]));
  const movedDeliveries = after.householdItems.flatMap(({ id, targetDeliveryDate }) => {
    const previousDate = expected.get(id);
    return previousDate && previousDate !== targetDeliveryDate ? [{ id, previousDate }] : [];
  });
  return { moved, movedDeliveries, previousFinish: before.finish, finish: after.finish };
}
