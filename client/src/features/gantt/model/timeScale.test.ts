import { expect, it } from 'vitest';
import { toDay, toIsoDate } from '@/lib/days';
import { headerUnits, periodsBetween } from './periods';
import { createTimeScale } from './timeScale';

// From a Wednesday, for 100 days.
const span = { start: toDay('2027-03-03'), end: toDay('2027-06-11') };

it('begins on a Monday and maps days to pixels and back', () => {
  const scale = createTimeScale(span, 'weeks', 600);
  expect(scale.x(toDay('2027-03-01'))).toBe(24);
  expect(scale.x(toDay('2027-03-11'))).toBe(154);
  expect(scale.dayAt(160.5)).toBe(toDay('2027-03-11') + 0.5);
});

it('fits the whole plan into the view', () => {
  const scale = createTimeScale(span, 'fit', 1200);
  expect([scale.x(span.start), scale.x(span.end), scale.width]).toEqual([24, 1020, 1200]);
});

it('does not stretch a plan of one day across the view', () => {
  expect(createTimeScale({ start: 0, end: 1 }, 'fit', 1200).dayWidth).toBe(32);
});

it.each([
  ['days', 'day'],
  ['weeks', 'week'],
  ['months', 'month'],
] as const)('labels the zoom level "%s" by %s', (zoom, unit) => {
  expect(headerUnits(createTimeScale(span, zoom, 600)).minor).toBe(unit);
});

it('lists the months in view, with the one that began before it', () => {
  const scale = createTimeScale(span, 'months', 600);
  const months = periodsBetween(scale, 'month', scale.x(toDay('2027-03-20')), scale.x(toDay('2027-05-01')));
  expect(months.map(({ start }) => toIsoDate(start))).toEqual(['2027-03-01', '2027-04-01']);
});
