import type { Timeline } from '@cornerstone/contracts';
import { expect, it } from 'vitest';
import { toDay, toIsoDate } from '@/lib/days';
import { aTimeline, aTimelineItem } from '@/test/plan';
import { entriesOf } from '../entries';
import { barsOf, weeksOf } from './monthGrid';

const week = { first: toDay('2027-03-01'), last: toDay('2027-03-07') };
const calendar = { workingDays: [1, 2, 3, 4, 5], holidayRegion: null, closures: [] };
const workItems = [
  aTimelineItem('Walls', '2027-02-20', '2027-03-03'),
  aTimelineItem('Roof', '2027-03-03', '2027-03-20'),
];

const placed = (timeline: Partial<Timeline>, lanes = 5) =>
  barsOf(entriesOf(aTimeline(timeline)), week, lanes).map((bar) => [
    bar.entry.title,
    bar.firstColumn,
    bar.lastColumn,
    bar.lane,
  ]);

it('covers a month with whole weeks', () => {
  const mondays = (month: string) => weeksOf(toDay(month)).map(({ first }) => toIsoDate(first).slice(5));
  expect(mondays('2027-02-01')).toEqual(['02-01', '02-08', '02-15', '02-22']);
  expect(mondays('2027-05-01')).toEqual(['04-26', '05-03', '05-10', '05-17', '05-24', '05-31']);
});

it('leaves the end date free without a calendar, and works on it with one', () => {
  expect(placed({ workItems })).toEqual([
    ['Walls', 0, 1, 0],
    ['Roof', 2, 6, 0],
  ]);
  expect(placed({ workItems, calendar })).toEqual([
    ['Walls', 0, 2, 0],
    ['Roof', 2, 6, 1],
  ]);
});

it('leaves out what finds no lane', () => {
  expect(placed({ workItems, calendar }, 1)).toEqual([['Walls', 0, 2, 0]]);
});
