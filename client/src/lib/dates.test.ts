import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { parseDate, setProjectTimeZone, today } from './dates';
import { createFormat } from './format';

beforeEach(() => void vi.setSystemTime('2027-01-01T03:00:00Z'));
afterEach(() => void vi.useRealTimers());

it('takes today from the calendar on the wall, not from UTC', () => {
  expect(today()).toBe('2026-12-31');
});

it("takes today from the project's time zone once that is known", () => {
  setProjectTimeZone('Pacific/Auckland');
  const onSite = today();
  setProjectTimeZone(undefined);
  expect(onSite).toBe('2027-01-01');
});

it.each([
  ['2027-03-09', 'en-US', '2027-03-09'],
  ['3/9/2027', 'en-US', '2027-03-09'],
  ['3/9/2027', 'en-GB', '2027-09-03'],
  ['9.3.2027', 'en-US', '2027-03-09'],
  ['9.3.27', 'de', '2027-03-09'],
  ['9.3.', 'de', '2026-03-09'],
  ['9. März 2027', 'de', '2027-03-09'],
  ['March 9th, 2027', 'en-US', '2027-03-09'],
  ['29.2.2028', 'de', '2028-02-29'],
])('reads %j in %s as %s', (text, locale, expected) => {
  expect(parseDate(text, locale)).toBe(expected);
});

it.each([
  '29.2.2027',
  '31.4.2027',
  '1.13.2027',
  '0.1.2027',
  '1.1.1899',
  '1.1.2201',
  '1.1.202',
  '1.1.2',
  '9',
  'bald',
  '9 foo 2027',
  'März 2027',
  '1.2.2027.4',
])('refuses %j', (text) => {
  expect(parseDate(text, 'de')).toBeUndefined();
});

it.each(['en-US', 'en-GB', 'en-AU', 'en-CA', 'en-IN', 'de', 'de-AT', 'de-CH'])(
  'reads back what it writes in %s',
  (locale) => {
    for (let month = 1; month <= 12; month++) {
      const date = `2027-${String(month).padStart(2, '0')}-04`;
      expect(parseDate(createFormat(locale, 'EUR').date(date), locale)).toBe(date);
    }
  },
);
