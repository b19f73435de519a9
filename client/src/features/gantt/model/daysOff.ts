import type { PublicHoliday, SiteCalendar } from '@cornerstone/contracts';
import { toDay, weekday, type Day } from '@/lib/days';
import type { Span, TimeScale } from './timeScale';

/** Undefined for a working day. A holiday or closure has its name, and a plain weekend an empty one. */
export type DayOff = (day: Day) => string | undefined;

/** A closure's name covers the holidays within it, so that it reads as one stretch. */
export function createDayOff(calendar: SiteCalendar | null, holidays: PublicHoliday[], unnamedClosure: string): DayOff {
  if (!calendar) return () => undefined;
  const holidayNames = new Map(holidays.map(({ date, name }) => [toDay(date), name]));
  const closures = calendar.closures.map(({ from, to, name }) => ({ from: toDay(from), to: toDay(to), name }));
  return (day) => {
    const closure = closures.find(({ from, to }) => from <= day && day <= to);
    if (closure) return closure.name ?? unnamedClosure;
    return holidayNames.get(day) ?? (calendar.workingDays.includes(weekday(day) + 1) ? undefined : '');
  };
}

export interface Break extends Span {
  name: string;
}

/** The days off within a span, with neighbours of the same name joined. */
export function breaksIn(dayOff: DayOff, { start, end }: Span): Break[] {
  const breaks: Break[] = [];
  for (let day = start; day < end; day++) {
    const name = dayOff(day);
    if (name === undefined) continue;
    const last = breaks.at(-1);
    if (last?.end === day && last.name === name) last.end++;
    else breaks.push({ start: day, end: day + 1, name });
  }
  return breaks;
}

/** In pixels. Narrower bands would read as stripes or as grid lines. */
const MIN_WIDTH = { weekend: 6.5, named: 4 };
/** Below this many pixels a day, decades are in view and not even a closure shows. */
const MIN_DAY_WIDTH = 0.25;

/** The breaks worth shading between two x positions. */
export function breaksBetween(dayOff: DayOff, { dayWidth, dayAt }: TimeScale, left: number, right: number): Break[] {
  if (dayWidth < MIN_DAY_WIDTH) return [];
  return breaksIn(dayOff, { start: Math.floor(dayAt(left)), end: Math.ceil(dayAt(right)) }).filter(
    ({ name, start, end }) => (name ? (end - start) * dayWidth >= MIN_WIDTH.named : dayWidth >= MIN_WIDTH.weekend),
  );
}
