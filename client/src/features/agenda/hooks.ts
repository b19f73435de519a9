import { usePanelRoute } from '@/features/workitems';
import { useFormat } from '@/lib';
import { toIsoDate, type Day } from '@/lib/days';
import type { Days, Entry } from './entries';

const DAY_STYLE = { weekday: 'short', day: 'numeric', month: 'short' } as const;

/** "Mon, Mar 1 – Fri, Mar 5": appointments are made by the weekday. */
export function useFormatDays() {
  const format = useFormat();
  // A range from `Intl` spells out both years at the turn of a year, and no longer fits a phone's line.
  const formatDay = (day: Day) => format.date(toIsoDate(day), DAY_STYLE);
  return ({ first, last }: Days) => (first === last ? formatDay(first) : `${formatDay(first)} – ${formatDay(last)}`);
}

/** The address of an entry's details. */
export function useEntryHref() {
  const { hrefOf } = usePanelRoute();
  return ({ kind, id }: Pick<Entry, 'kind' | 'id'>) =>
    kind === 'work' ? hrefOf(id) : `/schedule/${kind === 'milestone' ? 'milestones' : 'purchases'}/${id}`;
}
