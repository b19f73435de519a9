import type { Timeline } from '@cornerstone/contracts';
import { useTimeline } from './api';

const slackByTimeline = new WeakMap<Timeline, Map<string, number>>();

/** How many days an item can slip without delaying the house. Unknown while loading, and moot once it is done. */
export function useSlack(workItemId: string): number | undefined {
  const { data: timeline } = useTimeline();
  if (!timeline) return undefined;
  // Every row of the table asks, so the index is built once for all of them.
  let slack = slackByTimeline.get(timeline);
  if (!slack) {
    const open = timeline.workItems.filter((item) => item.status !== 'completed');
    slack = new Map(open.map((item) => [item.id, item.totalFloat]));
    slackByTimeline.set(timeline, slack);
  }
  return slack.get(workItemId);
}
