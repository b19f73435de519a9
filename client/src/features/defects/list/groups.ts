import type { Defect } from '@cornerstone/contracts';

export const GROUPINGS = ['area', 'vendor'] as const;
export type Grouping = (typeof GROUPINGS)[number];

export interface Group {
  /** Null for the defects without an area, or without a vendor. */
  id: string | null;
  defects: [Defect, ...Defect[]];
}

/** Rooms come in the house's order, which is the way of a walk through it, and vendors by name. The rest come last. */
export function groupsOf(defects: Defect[], by: Grouping, areaIds: string[], language: string): Group[] {
  const groups = new Map<string | null, Group>();
  for (const defect of defects) {
    const id = defect[by]?.id ?? null;
    const group = groups.get(id);
    if (group) group.defects.push(defect);
    else groups.set(id, { id, defects: [defect] });
  }
  const nameOf = (group: Group) => group.defects[0][by]?.name ?? '';
  const placeOf = ({ id }: Group) => (id === null ? Number.MAX_SAFE_INTEGER : areaIds.indexOf(id));
  return [...groups.values()].sort((a, b) => placeOf(a) - placeOf(b) || nameOf(a).localeCompare(nameOf(b), language));
}
