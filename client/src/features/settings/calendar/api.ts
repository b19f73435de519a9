import type { SiteCalendar } from '@cornerstone/contracts';
import { useQuery } from '@tanstack/react-query';
import { useLanguage } from '@/i18n';
import { api, today, unwrap } from '@/lib';
import { toDay, toIsoDate } from '@/lib/days';

/** The countries whose holidays are known, or the states of one. */
export function useRegions(country?: string) {
  const query = { country, locale: useLanguage() };
  return useQuery({
    queryKey: ['regions', query],
    queryFn: async () => (await unwrap(api.GET('/api/calendar/regions', { params: { query } }))).regions,
    staleTime: Infinity,
  });
}

/** A region's public holidays in the year from today. */
export function useComingHolidays(region: string) {
  const from = today();
  const query = { region, from, to: toIsoDate(toDay(from) + 364), locale: useLanguage() };
  return useQuery({
    queryKey: ['holidays', query],
    queryFn: async () => (await unwrap(api.GET('/api/calendar/holidays', { params: { query } }))).holidays,
    staleTime: Infinity,
  });
}

/** What a calendar would do to the plan. Nothing is saved. */
export const useCalendarPreview = (calendar: SiteCalendar) =>
  useQuery({
    queryKey: ['plan', 'calendar-preview', calendar],
    queryFn: () => unwrap(api.POST('/api/schedule/preview', { body: { changes: [], calendar } })),
    gcTime: 0,
  });
