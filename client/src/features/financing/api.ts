import type { ClaimLetterRequest, NewSource, PlacedLine, SourcePatch } from '@cornerstone/contracts';
import { useQuery } from '@tanstack/react-query';
import { useProjectChange } from '@/features/project';
import { api, at, unwrap } from '@/lib';

export const useSources = () =>
  useQuery({
    queryKey: ['budget', 'sources'],
    queryFn: async () => (await unwrap(api.GET('/api/budget-sources'))).budgetSources,
  });

export const useSourcePayments = (id: string) =>
  useQuery({
    queryKey: ['budget', 'source', id, 'payments'],
    queryFn: async () => (await unwrap(api.GET('/api/budget-sources/{id}/payments', at(id)))).payments,
  });

export const useSourceLines = (id: string) =>
  useQuery({
    queryKey: ['budget', 'source', id, 'lines'],
    queryFn: () => unwrap(api.GET('/api/budget-sources/{id}/budget-lines', at(id))),
    select: ({ workItemLines, householdItemLines }) => [...workItemLines, ...householdItemLines],
  });

export function useSourceChanges() {
  const change = useProjectChange();
  return {
    create: (body: NewSource, headers?: Record<string, string>) =>
      change(unwrap(api.POST('/api/budget-sources', { body, headers }))),
    update: (id: string, body: SourcePatch) =>
      change(unwrap(api.PATCH('/api/budget-sources/{id}', { ...at(id), body }))),
    remove: (id: string) => change(unwrap(api.DELETE('/api/budget-sources/{id}', at(id))), id),

    /** A date of null takes the claim back. Answers the payments' ids, which a first claim can change. */
    claim: async (id: string, paymentIds: string[], claimedOn: string | null) => {
      const body = { paymentIds, claimedOn };
      const { payments } = await change(
        unwrap(api.POST('/api/budget-sources/{id}/payments/claim', { ...at(id), body })),
      );
      return payments.map((payment) => payment.id);
    },

    writeLetter: (id: string, body: ClaimLetterRequest) =>
      change(unwrap(api.POST('/api/budget-sources/{id}/claim-letters', { ...at(id), body }))),

    moveLines: (lines: PlacedLine[], fromId: string, targetSourceId: string) => {
      const idsOf = (type: PlacedLine['parentType']) =>
        lines.filter(({ parentType }) => parentType === type).map(({ id }) => id);
      const body = {
        workItemBudgetIds: idsOf('work_item'),
        householdItemBudgetIds: idsOf('household_item'),
        targetSourceId,
      };
      return change(unwrap(api.PATCH('/api/budget-sources/{id}/budget-lines/move', { ...at(fromId), body })));
    },
  };
}
