import { usePanelRoute } from '@/features/workitems';
import { useFormat } from '@/lib';
import { toIsoDate } from '@/lib/days';
import type { Days, Entry } from './entries';

const DAY_STYLE = { weekday: 'short', day: 'numeric', month: 'short' } as const;

/** "Mon, Mar 1 – Fri, Mar 5": appointments are made by the weekday. */
export function useFormatDays() {
  const format = useFormat();
  return ({ first, last }: Days) => format.dateRange(toIsoDate(first), toIsoDate(last), DAY_STYLE);
}

/** The address of an entry's details. */
export function useEntryHref() {
  const { hrefOf } = usePanelRoute();
  return ({ kind, id }: Pick<Entry, 'kind' | 'id'>) =>
    kind === 'work' ? hrefOf(id) : `/schedule/${kind === 'milestone' ? 'milestones' : 'purchases'}/${id}`;
}
