import type { HouseholdCategory, HouseholdCategoryPatch, NewHouseholdCategory } from '@cornerstone/contracts';
import { queryOptions, useQuery } from '@tanstack/react-query';
import { useCallback } from 'react';
import { useTranslation } from 'react-i18next';
import { api, at, unwrap } from '@/lib';
import { useProjectChange } from './api';
import type { Sorted } from './sortOrder';

/** An entry of one of the flat lists by which records are sorted: a trade or a category. */
export type Label = HouseholdCategory & { description?: string | null };

/** As much of a label as other records repeat. */
export interface LabelRef {
  id: string;
  name: string;
  translationKey?: string | null;
}

type NewLabel = NewHouseholdCategory & { description?: string | null };

interface Routes {
  list: () => Promise<Label[]>;
  add: (body: NewLabel) => Promise<Label>;
  update: (id: string, body: HouseholdCategoryPatch) => Promise<unknown>;
  remove: (id: string) => Promise<unknown>;
}

const ROUTES = {
  trades: {
    list: async () => (await unwrap(api.GET('/api/trades'))).trades,
    add: async (body) => (await unwrap(api.POST('/api/trades', { body }))).trade,
    update: (id, body) => unwrap(api.PATCH('/api/trades/{id}', { ...at(id), body })),
    remove: (id) => unwrap(api.DELETE('/api/trades/{id}', at(id))),
  },
  householdCategories: {
    list: async () => (await unwrap(api.GET('/api/household-item-categories'))).categories,
    add: (body) => unwrap(api.POST('/api/household-item-categories', { body })),
    update: (id, body) => unwrap(api.PATCH('/api/household-item-categories/{id}', { ...at(id), body })),
    remove: (id) => unwrap(api.DELETE('/api/household-item-categories/{id}', at(id))),
  },
  budgetCategories: {
    list: async () => (await unwrap(api.GET('/api/budget-categories'))).categories,
    add: async (body) => (await unwrap(api.POST('/api/budget-categories', { body }))).budgetCategory,
    update: (id, body) => unwrap(api.PATCH('/api/budget-categories/{id}', { ...at(id), body })),
    remove: (id) => unwrap(api.DELETE('/api/budget-categories/{id}', at(id))),
  },
} satisfies Record<string, Routes>;

export type LabelKind = keyof typeof ROUTES;

export const labelsQuery = (kind: LabelKind) =>
  queryOptions<Label[]>({ queryKey: ['project', 'labels', kind], queryFn: ROUTES[kind].list, meta: { keep: true } });

export const useLabels = (kind: LabelKind) => useQuery(labelsQuery(kind));

export function useLabelChanges(kind: LabelKind) {
  const change = useProjectChange();
  const routes: Routes = ROUTES[kind];
  return {
    add: (body: NewLabel) => change(routes.add(body)),
    update: (id: string, body: HouseholdCategoryPatch) => change(routes.update(id, body)),
    reorder: (places: Sorted[]) =>
      change(Promise.all(places.map(({ id, sortOrder }) => routes.update(id, { sortOrder })))),
    remove: (id: string) => change(routes.remove(id)),
  };
}

/** Names a trade or a category in the reader's language. A built-in one is translated until it is renamed. */
export function useLabelName() {
  const { t } = useTranslation('project');
  return useCallback(
    ({ name, translationKey }: Omit<LabelRef, 'id'>): string =>
      translationKey ? t(translationKey, { defaultValue: name }) : name,
    [t],
  );
}
