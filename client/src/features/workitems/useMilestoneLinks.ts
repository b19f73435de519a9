import { useProjectChange } from '@/features/project';
import { api, unwrap } from '@/lib';

/** Work that is `linked` contributes to the milestone; where the milestone is `required`, the work waits for it. */
export type MilestoneRole = 'linked' | 'required';

export function useMilestoneLinks(role: MilestoneRole) {
  const change = useProjectChange();
  const path = `/api/work-items/{id}/milestones/${role}/{milestoneId}` as const;
  const pair = (id: string, milestoneId: number) => ({ params: { path: { id, milestoneId } } });
  return {
    link: (workItemId: string, milestoneId: number) => change(unwrap(api.POST(path, pair(workItemId, milestoneId)))),
    unlink: (workItemId: string, milestoneId: number) =>
      change(unwrap(api.DELETE(path, pair(workItemId, milestoneId)))),
  };
}
