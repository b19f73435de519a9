import type { SiteCalendar } from '@cornerstone/contracts';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { isLanguage } from '@/i18n';
import { api, LAST_DATE, unwrap } from '@/lib';
import { startOfYear, toDay, toIsoDate, type Day } from '@/lib/days';
import { createDayOff, type DayOff } from './model/daysOff';

/** The server names the holidays of at most this many years at once. */
const MOST_YEARS = 50;

/** Tells of each day from `first` to `last` whether the site rests, and why. */
export function useDaysOff(calendar: SiteCalendar | null, first: Day, last: Day): DayOff {
  const { t, i18n } = useTranslation('gantt');
  const region = calendar?.holidayRegion ?? null;
  // Whole years, so that moving a bar or turning a month seldom asks again.
  const query = {
    from: toIsoDate(startOfYear(first)),
    to: toIsoDate(Math.min(startOfYear(last, 1) - 1, startOfYear(first, MOST_YEARS) - 1, toDay(LAST_DATE))),
    locale: isLanguage(i18n.language) ? i18n.language : undefined,
  };
  // Not under 'plan': no change to the plan moves a holiday.
  const { data } = useQuery({
    queryKey: ['project', 'holidays', region, query],
    queryFn: () => unwrap(api.GET('/api/calendar/holidays', { params: { query } })),
    meta: { keep: true },
    enabled: region !== null,
    placeholderData: keepPreviousData,
  });
  const holidays = region === null ? undefined : data?.holidays;
  return useMemo(() => createDayOff(calendar, holidays ?? [], t('closure')), [calendar, holidays, t]);
}
