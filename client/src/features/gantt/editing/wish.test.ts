import type { TimelineItem } from '@cornerstone/contracts';
import { describe, expect, it } from 'vitest';
import { weekday } from '@/lib/days';
import { aTimeline, aTimelineItem, finishToStart } from '@/test/plan';
import { barSpan } from '../model/spans';
import { edgeSpeed } from './autoScroll';
import { changeFor, datesOf, dragged, fixedBy, stepped, subjectOf, type Grip } from './wish';

const calendar = { workingDays: [1, 2, 3, 4, 5], holidayRegion: null, closures: [] };

/** Monday 1 to Friday 5 March, on a Monday to Friday week. */
function roof(more?: Partial<TimelineItem>, dependencies = [finishToStart('Roof', 'Gutters')]) {
  const item = aTimelineItem('Roof', '2027-03-01', '2027-03-05', { durationDays: 5, ...more });
  return subjectOf(item, barSpan(item, calendar), aTimeline({ calendar, dependencies }), (day) => weekday(day) > 4);
}
const drag = (subject: ReturnType<typeof roof>, grip: Grip, days: number) =>
  changeFor(subject, dragged(subject, grip, days));

describe('dragging', () => {
  it.each([
    ['move', 0, {}],
    ['move', 2, { startDate: '2027-03-03' }],
    ['move', 5, { startDate: '2027-03-08' }],
    ['move', -1, {}],
    ['move', -3, { startDate: '2027-02-26' }],
    // Across the clock changes of America (14 March), Europe (28 March) and New Zealand (4 April).
    ['move', 35, { startDate: '2027-04-05' }],
    ['end', 2, {}],
    ['end', 3, { durationDays: 6 }],
    ['end', -30, { durationDays: 1 }],
    ['start', 2, { startDate: '2027-03-03', durationDays: 3 }],
    ['start', -3, { startDate: '2027-02-26', durationDays: 6 }],
    ['start', 30, { startDate: '2027-03-05', durationDays: 1 }],
  ] as const)('%s by %i days asks for %j', (grip, days, change) => {
    expect(drag(roof(), grip, days)).toEqual(change);
  });

  it('keeps the gap behind a link or a milestone as a limit', () => {
    expect(drag(roof({}, [finishToStart('Walls', 'Roof')]), 'move', 7)).toEqual({ startAfter: '2027-03-08' });
    expect(drag(roof({ requiredMilestoneIds: [1] }), 'move', 7)).toEqual({ startAfter: '2027-03-08' });
  });

  it('takes the end of an item without a duration along', () => {
    expect(drag(roof({ durationDays: null }), 'move', 2)).toEqual({ startDate: '2027-03-03', endDate: '2027-03-09' });
  });

  it('counts the weekend for what dries', () => {
    expect(drag(roof({ elapsed: true }), 'end', 2)).toEqual({ durationDays: 7 });
  });

  it('lengthens overdue work from the end that it shows', () => {
    expect(drag(roof({ status: 'in_progress', durationDays: 2 }), 'end', 3)).toEqual({ durationDays: 6 });
  });

  it('ends on the day after the work if there is no calendar', () => {
    const item = aTimelineItem('Roof', '2027-03-01', '2027-03-11');
    const subject = subjectOf(item, barSpan(item, null), aTimeline(), () => false);
    expect(datesOf(subject, dragged(subject, 'end', 2))).toEqual({ startDate: '2027-03-01', endDate: '2027-03-13' });
  });
});

it('steps over the weekend by keyboard', () => {
  const subject = roof();
  expect(changeFor(subject, stepped(subject, subject.origin, 'move', -1))).toEqual({ startDate: '2027-02-26' });
  expect(datesOf(subject, stepped(subject, subject.origin, 'end', 1)).endDate).toBe('2027-03-08');
});

it('leaves begun work its end, and finished work nothing', () => {
  const [begun, done] = [roof({ status: 'in_progress' }).item, roof({ status: 'completed' }).item];
  expect([fixedBy(begun, 'move'), fixedBy(begun, 'end'), fixedBy(done, 'end')]).toEqual(['begun', undefined, 'done']);
});

it('scrolls faster beyond an edge, and only towards it', () => {
  expect([500, 1000, 1200].map((x) => edgeSpeed(x, 20, 0, 1000))).toEqual([0, 7, 25]);
  expect([0, 1000].map((x) => edgeSpeed(x, -20, 0, 1000))).toEqual([-7, 0]);
});
