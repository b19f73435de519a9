import type { Timeline, TimelineItem } from '@cornerstone/contracts';

/** What is not done yet, in the order in which it starts. */
export const openWork = ({ workItems }: Timeline): TimelineItem[] =>
  workItems.filter(({ status }) => status !== 'completed').sort((a, b) => a.startDate.localeCompare(b.startDate));
