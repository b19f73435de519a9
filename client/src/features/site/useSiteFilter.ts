import { parseDate, useUrlState } from '@/lib';

export type SiteFilter = ReturnType<typeof useSiteFilter>;

const asDate = (text: string | null) => parseDate(text ?? '', 'en');

/** A search, a range of days and one choice of the page's own, all kept in the address. */
export function useSiteFilter(choiceKey: string) {
  const [search, setSearch] = useUrlState('q', '');
  const [from, setFrom] = useUrlState('from');
  const [to, setTo] = useUrlState('to');
  const [choice, setChoice] = useUrlState(choiceKey, '');
  const query = { q: search.trim() || undefined, dateFrom: asDate(from), dateTo: asDate(to) };

  return {
    query,
    search,
    choice,
    isFiltered: choice !== '' || Object.values(query).some(Boolean),
    setSearch,
    setFrom,
    setTo,
    setChoice,
    showAll: () => [setSearch, setFrom, setTo, setChoice].forEach((set) => set(null)),
  };
}
