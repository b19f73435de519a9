import type { PredecessorId, Timeline } from '@cornerstone/contracts';

export const purchasesWaitingFor = (
  timeline: Timeline | undefined,
  { predecessorType, predecessorId }: PredecessorId,
) =>
  timeline?.householdItems.filter(({ dependencyIds }) =>
    dependencyIds.some((other) => other.predecessorType === predecessorType && other.predecessorId === predecessorId),
  ) ?? [];

export function milestonesAwaitedBy(timeline: Timeline | undefined, workItemId: string) {
  const ids = timeline?.workItems.find(({ id }) => id === workItemId)?.requiredMilestoneIds;
  return timeline?.milestones.filter(({ id }) => ids?.includes(id)) ?? [];
}
