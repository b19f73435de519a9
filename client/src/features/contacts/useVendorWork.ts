import type { TimelineItem } from '@cornerstone/contracts';
import { useMemo } from 'react';
import { useTimeline } from '@/features/workitems';

/** Each vendor's work by the vendor's id, the earliest first. Undefined until the plan has loaded. */
export function useVendorWork() {
  const items = useTimeline().data?.workItems;
  return useMemo(() => {
    if (!items) return undefined;
    const byVendor = new Map<string, TimelineItem[]>();
    for (const item of items.toSorted((a, b) => a.startDate.localeCompare(b.startDate))) {
      const id = item.assignedVendor?.id;
      if (id) byVendor.set(id, [...(byVendor.get(id) ?? []), item]);
    }
    return byVendor;
  }, [items]);
}
