import { expect, it } from 'vitest';
import { aTimelineItem } from '@/test/plan';
import { restoringPatch } from './restoringPatch';

const roof = aTimelineItem('Roof', '2027-03-01', '2027-03-11');

it('puts an item back where it was, which lifting its limit alone would not', () => {
  expect(restoringPatch(roof, { startAfter: '2027-04-01' })).toEqual({ startAfter: null, startDate: '2027-03-01' });
});

it('gives an item without a duration its end again', () => {
  expect(restoringPatch({ ...roof, durationDays: null }, { durationDays: 3 })).toEqual({
    durationDays: null,
    startDate: '2027-03-01',
    endDate: '2027-03-11',
  });
});

it('clears the actual dates that a new status filled in', () => {
  expect(restoringPatch(roof, { status: 'completed' })).toEqual({
    status: 'not_started',
    actualStartDate: null,
    actualEndDate: null,
    startDate: '2027-03-01',
  });
});
