import { expect, it } from 'vitest';
import { toDay } from '@/lib/days';
import { aTimeline, aTimelineItem } from '@/test/plan';
import { progressCurve } from './progressCurve';

it('counts as done only what is ticked off, and carries on from there', () => {
  const workItems = [
    aTimelineItem('Slab', '2027-02-01', '2027-02-10', { status: 'completed' }),
    aTimelineItem('Walls', '2027-02-10', '2027-03-01', { status: 'in_progress' }),
    aTimelineItem('Roof', '2027-03-02', '2027-03-20'),
  ];
  expect(progressCurve(aTimeline({ today: '2027-03-01', workItems }))).toEqual([
    { day: toDay('2027-02-01'), done: 0 },
    { day: toDay('2027-02-10'), done: 1 },
    { day: toDay('2027-03-01'), done: 1, planned: 1 },
    { day: toDay('2027-03-02'), planned: 2 },
    { day: toDay('2027-03-20'), planned: 3 },
  ]);
});
