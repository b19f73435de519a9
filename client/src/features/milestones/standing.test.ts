import { expect, it } from 'vitest';
import { standingOf } from './standing';

it.each([
  // Today, the last contributor's end, the day it was reached; the target is 10 March.
  ['03-01', '03-13', null, 'late', 3],
  ['03-01', '03-10', null, 'onTarget', 0],
  ['03-01', '03-04', null, 'early', 6],
  ['03-05', '03-04', null, 'workDone', 6],
  ['03-10', null, null, 'unlinked', 0],
  ['03-12', null, null, 'overdue', 2],
  ['04-01', '03-13', '03-10', 'reached', 0],
  ['04-01', '03-04', '03-15', 'reachedLate', 5],
])('on %s, expected %s and reached %s, a milestone is %s', (today, expected, reached, kind, days) => {
  const projectedDate = expected && `2027-${expected}`;
  const completedOn = reached && `2027-${reached}`;
  expect(standingOf({ targetDate: '2027-03-10', projectedDate, completedOn }, `2027-${today}`)).toEqual({ kind, days });
});
