import { startOfMonth, startOfWeek, startOfYear, toUtcDate, type Day } from '@/lib/days';
import type { Span, TimeScale } from './timeScale';

export type Unit = 'day' | 'week' | 'month' | 'year' | 'decade';

const startOfDecade = (day: Day, later: number) =>
  startOfYear(day, later * 10 - (toUtcDate(day).getUTCFullYear() % 10));

/** The first day of the period that lies `later` periods after the one holding `day`. */
const START_OF: Record<Unit, (day: Day, later: number) => Day> = {
  day: (day, later) => day + later,
  week: (day, later) => startOfWeek(day) + later * 7,
  month: startOfMonth,
  year: startOfYear,
  decade: startOfDecade,
};

/** The header's two tiers: the finest unit whose labels still fit, and the one above it. */
export function headerUnits({ dayWidth }: TimeScale): { major: Unit; minor: Unit } {
  if (dayWidth >= 22) return { major: 'month', minor: 'day' };
  if (dayWidth >= 6.5) return { major: 'month', minor: 'week' };
  if (dayWidth >= 0.4) return { major: 'year', minor: 'month' };
  return { major: 'decade', minor: 'year' };
}

/** The whole days, weeks, months or years that show between two x positions. */
export function periodsBetween(scale: TimeScale, unit: Unit, left: number, right: number): Span[] {
  const startOf = START_OF[unit];
  const periods: Span[] = [];
  let start = startOf(Math.floor(scale.dayAt(left)), 0);
  while (scale.x(start) < right) {
    const end = startOf(start, 1);
    periods.push({ start, end });
    start = end;
  }
  return periods;
}
