import type { TimelineItem } from '@cornerstone/contracts';
import { expect, it } from 'vitest';
import { toDay, weekday } from '@/lib/days';
import { aTimeline, aTimelineItem, finishToStart } from '@/test/plan';
import { delaysOf } from './delays';

const calendar = { workingDays: [1, 2, 3, 4, 5], holidayRegion: null, closures: [] };
const isDayOff = (day: number) => weekday(day) > 4 || day === toDay('2027-03-10');
const TWO_DAYS = { count: 2, unit: 'days' } as const;
const A_WEEK = { count: 1, unit: 'weeks' } as const;

// Thursday and Friday, before a week whose Wednesday is a holiday.
const roof = (more?: Partial<TimelineItem>) =>
  aTimelineItem('Roof', '2027-03-04', '2027-03-05', { durationDays: 2, ...more });
const onCalendar = (item: TimelineItem) => delaysOf(item, aTimeline({ calendar }), isDayOff);

it('counts days as working days and a week as a week', () => {
  const { by } = onCalendar(roof());
  expect(by('start', TWO_DAYS)).toEqual({ startAfter: '2027-03-08' });
  expect(by('start', A_WEEK)).toEqual({ startAfter: '2027-03-11' });
  expect(by('end', TWO_DAYS)).toEqual({ durationDays: 4 });
  expect(by('end', A_WEEK)).toEqual({ durationDays: 6 });
});

it('counts every day for what dries by itself', () => {
  expect(onCalendar(roof({ elapsed: true })).by('end', A_WEEK)).toEqual({ durationDays: 9 });
});

it('extends overdue work from the end that is shown, not from its old duration', () => {
  const overdue = roof({ status: 'in_progress', startDate: '2027-03-01', actualStartDate: '2027-03-01' });
  expect(onCalendar(overdue).by('end', TWO_DAYS)).toEqual({ durationDays: 7 });
});

it('keeps the length of work without a duration', () => {
  const { by } = delaysOf(roof({ durationDays: null }), aTimeline(), () => false);
  expect(by('start', TWO_DAYS)).toEqual({ startAfter: '2027-03-06', durationDays: 1 });
});

it('holds the start of work that is linked by its end', () => {
  const link = { ...finishToStart('Walls', 'Roof'), dependencyType: 'finish_to_finish' as const };
  const { by } = delaysOf(roof(), aTimeline({ calendar, dependencies: [link] }), isDayOff);
  expect(by('end', TWO_DAYS)).toEqual({ durationDays: 4, startAfter: '2027-03-04' });
});
