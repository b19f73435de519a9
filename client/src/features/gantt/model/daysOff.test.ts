import { expect, it } from 'vitest';
import { toDay, toIsoDate } from '@/lib/days';
import { breaksIn, createDayOff } from './daysOff';

const span = { start: toDay('2027-03-22'), end: toDay('2027-04-05') };
const easter = [
  { date: '2027-03-26', name: 'Good Friday' },
  { date: '2027-03-29', name: 'Easter Monday' },
];

it('names holidays and closures, and leaves weekends unnamed', () => {
  const closures = [{ from: '2027-03-29', to: '2027-04-03', name: null }];
  const dayOff = createDayOff({ workingDays: [1, 2, 3, 4, 5], holidayRegion: 'DE-BW', closures }, easter, 'Closed');
  expect(breaksIn(dayOff, span).map(({ start, end, name }) => [toIsoDate(start), end - start, name])).toEqual([
    ['2027-03-26', 1, 'Good Friday'],
    ['2027-03-27', 2, ''],
    ['2027-03-29', 6, 'Closed'],
    ['2027-04-04', 1, ''],
  ]);
});

it('knows no day off without a calendar', () => {
  expect(breaksIn(createDayOff(null, easter, 'Closed'), span)).toEqual([]);
});
