import { createContext, use } from 'react';
import { atUtcMidnight, projectTimeZone } from './dates';

const DATE_STYLES = {
  /** Oct 14 */
  short: { day: 'numeric', month: 'short' },
  /** Oct 14, 2027 */
  medium: { dateStyle: 'medium' },
  /** October 14, 2027 */
  long: { dateStyle: 'long' },
  /** Thu, Oct 14, 2027 */
  weekday: { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  /** October 2027 */
  month: { month: 'long', year: 'numeric' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

const MONEY_STYLES = {
  /** €1,234.50 */
  exact: {},
  /** €1,235, for sentences */
  whole: { maximumFractionDigits: 0 },
  /** €1.2K, for chart axes */
  compact: { notation: 'compact' },
} satisfies Record<string, Intl.NumberFormatOptions>;

type DateStyle = keyof typeof DATE_STYLES | Intl.DateTimeFormatOptions;

export type Format = ReturnType<typeof createFormat>;

export function createFormat(locale: string, currency: string) {
  const numbers = cached(
    (options: Intl.NumberFormatOptions) => new Intl.NumberFormat(locale, { signDisplay: 'negative', ...options }),
  );
  const dates = cached(
    (style: DateStyle) =>
      new Intl.DateTimeFormat(locale, { ...(typeof style === 'string' ? DATE_STYLES[style] : style), timeZone: 'UTC' }),
  );
  return {
    locale,
    currency,
    money: (amount: number, style: keyof typeof MONEY_STYLES = 'exact') => {
      // Amounts are kept to the cent in every currency, also in one that is usually written without.
      const cents = style === 'exact' && { minimumFractionDigits: 2, maximumFractionDigits: 2 };
      return numbers({ style: 'currency', currency, ...cents, ...MONEY_STYLES[style] }).format(amount);
    },
    number: (value: number, options: Intl.NumberFormatOptions = {}) => numbers(options).format(value),
    /** Takes a share: 0.19 is 19 %. */
    percent: (share: number, maximumFractionDigits = 0) =>
      numbers({ style: 'percent', maximumFractionDigits }).format(share),
    fileSize: (bytes: number) => {
      const [value, unit] =
        bytes < 1e6
          ? [Math.ceil(bytes / 1e3), 'kilobyte']
          : bytes < 1e9
            ? [bytes / 1e6, 'megabyte']
            : [bytes / 1e9, 'gigabyte'];
      return numbers({ style: 'unit', unit, maximumFractionDigits: 1 }).format(value);
    },
    date: (date: string, style: DateStyle = 'medium') => dates(style).format(atUtcMidnight(date)),
    dateRange: (from: string, to: string, style: DateStyle = 'medium') =>
      dates(style).formatRange(atUtcMidnight(from), atUtcMidnight(to)),
    /** A timestamp, as the clock on the building site showed it. */
    moment: (timestamp: string) =>
      new Date(timestamp).toLocaleString(locale, {
        dateStyle: 'medium',
        timeStyle: 'short',
        timeZone: projectTimeZone(),
      }),
    time: (timestamp: string) =>
      new Date(timestamp).toLocaleTimeString(locale, { timeStyle: 'short', timeZone: projectTimeZone() }),
    list: (items: string[]) => new Intl.ListFormat(locale).format(items),
  };
}

export const FormatContext = createContext(createFormat('en', 'EUR'));

/** Formatters for the user's locale and the project's currency. Plurals are the translations' job: pass `count`. */
export const useFormat = (): Format => use(FormatContext);

/** Making an `Intl` formatter costs far more than using it, and a table uses one thousands of times. */
function cached<Options, Formatter>(create: (options: Options) => Formatter) {
  const made = new Map<string, Formatter>();
  return (options: Options): Formatter => {
    const key = JSON.stringify(options);
    const formatter = made.get(key) ?? create(options);
    made.set(key, formatter);
    return formatter;
  };
}
