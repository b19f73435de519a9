import type { Baseline, TimelineItem } from '@cornerstone/contracts';
import { toDay } from '@/lib/days';

export interface Slip {
  item: TimelineItem;
  /** Calendar days by which it ends later than it did in the baseline. */
  days: number;
}

/** The work that ends later than in the baseline, the worst first. Of equals the earliest leads, as the likely cause. */
export function slipsSince({ items }: Pick<Baseline, 'items'>, workItems: TimelineItem[]): Slip[] {
  const savedEnds = new Map(items.map(({ workItemId, endDate }) => [workItemId, endDate]));
  return workItems
    .map((item) => ({ item, days: toDay(item.endDate) - toDay(savedEnds.get(item.id) ?? item.endDate) }))
    .filter(({ days }) => days > 0)
    .sort((a, b) => b.days - a.days || toDay(a.item.endDate) - toDay(b.item.endDate));
}
