import { useQuery, useQueryClient } from '@tanstack/react-query';
import { api, unwrap, useIsPhone } from '@/lib';
import { useHiddenCards } from '../useHiddenCards';

/** Changes to the plan and to the money both refresh what lies under `plan`. */
const queryKey = ['plan', 'attention'];

export const useAttention = (enabled = true) =>
  useQuery({ queryKey, enabled, queryFn: () => unwrap(api.GET('/api/attention')) });

/** So few that the answers below them stay in sight. */
export const useFirstRows = () => (useIsPhone() ? 2 : 3);

/** Whether a record heads the page already, so that a card further down need not say the same. */
export function useIsAtTheHead() {
  const isShown = !useHiddenCards().isHidden('attention');
  const rows = useFirstRows();
  const first = useAttention(isShown).data?.items.slice(0, rows) ?? [];
  return (id: string) => isShown && first.some(({ recordId }) => recordId === id);
}

export function useSnoozes() {
  const queryClient = useQueryClient();
  async function change(request: Promise<unknown>) {
    await request;
    await queryClient.invalidateQueries({ queryKey });
  }
  return {
    snooze: (key: string, until: string) =>
      change(unwrap(api.POST('/api/attention/snoozes', { body: { key, until } }))),
    wake: (key: string) => change(unwrap(api.DELETE('/api/attention/snoozes/{key}', { params: { path: { key } } }))),
  };
}
