import { createStore } from './store';

/**
 * A date is a `YYYY-MM-DD` string everywhere. `Intl` can only format a `Date`, so one is made at midnight UTC and
 * formatted in UTC: the device's time zone never takes part.
 */
export const atUtcMidnight = (date: string): Date => new Date(`${date}T00:00:00Z`);

export const FIRST_DATE = '1900-01-01';
export const LAST_DATE = '2200-12-31';

const join = (year: number, month: number, day: number) =>
  [year, month, day].map((part) => String(part).padStart(2, '0')).join('-');

let wallCalendar = calendarIn(undefined);

/** Without a zone, or with one that this browser does not know, the device's own applies. */
function calendarIn(timeZone: string | undefined): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone });
  } catch {
    return new Intl.DateTimeFormat('en-US');
  }
}

export function setProjectTimeZone(timeZone: string | undefined) {
  wallCalendar = calendarIn(timeZone);
  checkSiteDay();
}

export const projectTimeZone = () => wallCalendar.resolvedOptions().timeZone;

/** The date on the building site, which is the one that the server schedules by, wherever this device is. */
export const today = (): string => dateOf(new Date());

/** The date that it was on the building site at that moment. */
export function dateOf(moment: Date | string): string {
  const parts = wallCalendar.formatToParts(new Date(moment));
  const part = (type: string) => Number(parts.find((found) => found.type === type)?.value);
  return join(part('year'), part('month'), part('day'));
}

const describeSiteDay = () => `${today()} ${projectTimeZone()}`;

/** Changes with the site's date and with its time zone, when all that was written from either is out of date. */
export const siteDay = createStore(describeSiteDay());

export const checkSiteDay = () => siteDay.set(describeSiteDay());

/** Reads `2027-10-14`, `14.10.27`, `10/14/2027`, `Oct 14, 2027` or, for this year, `14.10.`; else `undefined`. */
export function parseDate(text: string, locale: string): string | undefined {
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const [word, ...moreWords] = text.replace(/(?<=\d)(st|nd|rd|th)/, '').match(/\p{L}+/gu) ?? [];
  if (moreWords.length > 0) return undefined;

  if (word) numbers.splice(1, 0, String(monthNamed(word, locale)));
  else if (numbers[0]?.length === 4) numbers.reverse();
  // Whoever writes dots puts the day first, whatever the locale.
  else if (!text.includes('.') && writesMonthFirst(locale)) numbers.unshift(...numbers.splice(1, 1));

  const [day, month, year = today().slice(0, 4), ...surplus] = numbers;
  if (surplus.length > 0) return undefined;
  const date = join(Number(year.length === 2 ? `20${year}` : year), Number(month), Number(day));
  const exists = atUtcMidnight(date).getUTCDate() === Number(day);
  return exists && date.length === 10 && date >= FIRST_DATE && date <= LAST_DATE ? date : undefined;
}

/** From 1, or 0 if the word begins no month's name. */
function monthNamed(word: string, locale: string): number {
  const format = new Intl.DateTimeFormat(locale, { month: 'long', timeZone: 'UTC' });
  const names = Array.from({ length: 12 }, (_, month) => format.format(Date.UTC(2000, month)).toLowerCase());
  return word.length < 3 ? 0 : names.findIndex((name) => name.startsWith(word.toLowerCase())) + 1;
}

const writesMonthFirst = (locale: string) =>
  new Intl.DateTimeFormat(locale).formatToParts(0).find(({ type }) => type === 'day' || type === 'month')?.type ===
  'month';
