import { startOfMonth, startOfWeek, type Day } from '@/lib/days';
import { overlaps, type Days, type Entry } from '../entries';

/** An entry's part of one week. Columns and lanes count from 0. */
export interface Bar {
  entry: Entry;
  firstColumn: number;
  lastColumn: number;
  lane: number;
}

/** The whole weeks, Monday to Sunday, that a month touches. */
export function weeksOf(month: Day): Days[] {
  const weeks: Days[] = [];
  for (let first = startOfWeek(month); first < startOfMonth(month, 1); first += 7) {
    weeks.push({ first, last: first + 6 });
  }
  return weeks;
}

/**
 * Gives each entry the highest lane that is free on its days, and leaves out those that find none. Milestones and
 * deliveries choose first, so that a busy week does not hide them.
 */
export function barsOf(entries: Entry[], week: Days, laneCount: number): Bar[] {
  const lanes = Array.from({ length: laneCount }, (): Entry[] => []);
  return entries
    .filter((entry) => overlaps(entry, week))
    .sort((a, b) => Number(a.kind === 'work') - Number(b.kind === 'work'))
    .flatMap((entry) => {
      const lane = lanes.findIndex((taken) => !taken.some((other) => overlaps(other, entry)));
      if (lane < 0) return [];
      lanes[lane]?.push(entry);
      const [first, last] = [Math.max(entry.first, week.first), Math.min(entry.last, week.last)];
      return [{ entry, lane, firstColumn: first - week.first, lastColumn: last - week.first }];
    });
}

export const entriesOn = (entries: Entry[], day: Day) =>
  entries.filter(({ first, last }) => first <= day && day <= last);
