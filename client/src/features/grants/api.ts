import type { NewSubsidyProgram, SubsidisedItem, SubsidyProgram, SubsidyProgramPatch } from '@cornerstone/contracts';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useProjectChange } from '@/features/project';
import { api, at, unwrap } from '@/lib';

export const GRANTS_PATH = '/budget/grants';

/** What each part of a grant's panel gets. */
export interface GrantProps {
  grant: SubsidyProgram;
  save: (patch: SubsidyProgramPatch) => Promise<unknown>;
}

/** A work item or a purchase. */
export type Item = Pick<SubsidisedItem, 'type' | 'id'>;

const linksOf = ({ type }: Item) =>
  `/api/${type === 'work_item' ? 'work-items' : 'household-items'}/{id}/subsidies` as const;

export const useGrants = () =>
  useQuery({
    queryKey: ['budget', 'grants'],
    queryFn: async () => (await unwrap(api.GET('/api/subsidy-programs'))).subsidyPrograms,
  });

export const useItemSearch = (q: string) =>
  useQuery({
    queryKey: ['plan', 'item-search', q],
    placeholderData: keepPreviousData,
    queryFn: async () => {
      const params = { query: { q: q || undefined, pageSize: 50 } };
      const [work, purchases] = await Promise.all([
        unwrap(api.GET('/api/work-items', { params })),
        unwrap(api.GET('/api/household-items', { params })),
      ]);
      return [
        ...work.items.map(({ id, title }) => ({ type: 'work_item' as const, id, name: title })),
        ...purchases.items.map(({ id, name }) => ({ type: 'household_item' as const, id, name })),
      ];
    },
  });

export function useGrantChanges() {
  const change = useProjectChange();
  return {
    create: async (body: NewSubsidyProgram) =>
      (await change(unwrap(api.POST('/api/subsidy-programs', { body })))).subsidyProgram,
    update: (id: string, body: SubsidyProgramPatch) =>
      change(unwrap(api.PATCH('/api/subsidy-programs/{id}', { ...at(id), body }))),
    remove: (id: string) => change(unwrap(api.DELETE('/api/subsidy-programs/{id}', at(id)))),
    link: (item: Item, subsidyProgramId: string) =>
      change(unwrap(api.POST(linksOf(item), { ...at(item.id), body: { subsidyProgramId } }))),
    unlink: (item: Item, programId: string) =>
      change(unwrap(api.DELETE(`${linksOf(item)}/{programId}`, { params: { path: { id: item.id, programId } } }))),
  };
}
