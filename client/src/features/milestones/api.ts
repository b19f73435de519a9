import type { MilestonePatch, MilestoneSummary, NewMilestone } from '@cornerstone/contracts';
import { useQuery } from '@tanstack/react-query';
import { useProjectChange } from '@/features/project';
import { api, unwrap } from '@/lib';

/** A milestone's id is a number on the server, and a text in an address and a list. */
export type MilestoneRow = Omit<MilestoneSummary, 'id'> & { id: string };

const at = (id: string) => ({ params: { path: { id: Number(id) } } });

export const useMilestones = () =>
  useQuery({
    queryKey: ['plan', 'milestones'],
    meta: { keep: true },
    queryFn: async (): Promise<MilestoneRow[]> =>
      (await unwrap(api.GET('/api/milestones'))).milestones.map((one) => ({ ...one, id: String(one.id) })),
  });

export const useMilestone = (id: string) =>
  useQuery({ queryKey: ['plan', 'milestone', id], queryFn: () => unwrap(api.GET('/api/milestones/{id}', at(id))) });

export const patchMilestone = (id: string, body: MilestonePatch) =>
  unwrap(api.PATCH('/api/milestones/{id}', { ...at(id), body }));

export const deleteMilestone = (id: string) => unwrap(api.DELETE('/api/milestones/{id}', at(id)));

export function useMilestoneChanges() {
  const change = useProjectChange();
  return {
    create: (body: NewMilestone) => change(unwrap(api.POST('/api/milestones', { body }))),
    update: (id: string, body: MilestonePatch) => change(patchMilestone(id, body)),
    remove: (id: string) => change(deleteMilestone(id), id),
    refresh: () => change(Promise.resolve()),
  };
}
