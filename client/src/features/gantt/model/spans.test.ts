import { expect, it } from 'vitest';
import { toIsoDate } from '@/lib/days';
import { barSpan } from './spans';

const mondayToFriday = { workingDays: [1, 2, 3, 4, 5], holidayRegion: null, closures: [] };

it.each([
  ['leaves the end date free without a calendar', '2027-03-06', 5, null, true, '03-01 03-06'],
  ['includes the last day worked with one', '2027-03-05', 5, mondayToFriday, true, '03-01 03-06'],
  ['gives a job of one day that day', '2027-03-01', 1, mondayToFriday, true, '03-01 03-02'],
  ['puts a step of no days after what it waits for', '2027-03-01', 0, mondayToFriday, true, '03-02 03-02'],
  ['puts a first step of no days before what follows', '2027-03-01', 0, mondayToFriday, false, '03-01 03-01'],
  ['draws the days that such a step really took', '2027-03-02', 0, mondayToFriday, true, '03-01 03-03'],
])('%s', (_, endDate, durationDays, calendar, waits, expected) => {
  const { start, end } = barSpan({ startDate: '2027-03-01', endDate, durationDays }, calendar, waits);
  expect([start, end].map((day) => toIsoDate(day).slice(5)).join(' ')).toBe(expected);
});
