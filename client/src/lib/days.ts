/**
 * A calendar day, counted from 1 January 1970. Days are plain integers so that no time zone or clock
 * change can move one. `Date` serves below only as a Gregorian calendar, always in UTC.
 */
export type Day = number;

const MS_PER_DAY = 86_400_000;

/** The day's midnight in UTC: format it with `timeZone: 'UTC'` only. */
export const toUtcDate = (day: Day): Date => new Date(day * MS_PER_DAY);

export const toDay = (isoDate: string): Day => Date.parse(`${isoDate}T00:00:00Z`) / MS_PER_DAY;

export const toIsoDate = (day: Day): string => toUtcDate(day).toISOString().slice(0, 10);

/** 0 for Monday to 6 for Sunday. Day 0 was a Thursday. */
export const weekday = (day: Day): number => (((day + 3) % 7) + 7) % 7;

export const startOfWeek = (day: Day): Day => day - weekday(day);

/** The first day of the month that lies `monthsLater` after the month of `day`. */
export function startOfMonth(day: Day, monthsLater = 0): Day {
  const date = toUtcDate(day);
  return date.setUTCMonth(date.getUTCMonth() + monthsLater, 1) / MS_PER_DAY;
}

export function startOfYear(day: Day, yearsLater = 0): Day {
  return startOfMonth(day, yearsLater * 12 - toUtcDate(day).getUTCMonth());
}

/** The ISO 8601 week number, by which tradespeople make appointments. A week belongs to its Thursday's year. */
export function weekNumber(day: Day): number {
  const thursday = startOfWeek(day) + 3;
  return Math.floor((thursday - startOfYear(thursday)) / 7) + 1;
}
