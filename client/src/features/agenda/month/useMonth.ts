import { useUrlState } from '@/lib';
import { toDay, toIsoDate, type Day } from '@/lib/days';

const MONTH = /^(19|2[0-3])\d\d-(0[1-9]|1[0-2])$/;

/** The first day of the month that the address names, such as `month=2027-03`, or else of the current one. */
export function useMonth(today: string): [month: Day, showMonthOf: (day: Day) => void] {
  const current = today.slice(0, 7);
  const [text, setText] = useUrlState('month', current);
  function showMonthOf(day: Day) {
    const next = toIsoDate(day).slice(0, 7);
    if (MONTH.test(next)) setText(next);
  }
  return [toDay(`${MONTH.test(text) ? text : current}-01`), showMonthOf];
}
