import type { AmountChance, DateChance } from '@cornerstone/contracts';
import { toDay } from '@/lib/days';

const MOST_STEPS = 40;

/** A step of a distribution, which ends at `value`. */
export interface Step {
  value: number;
  /** Of the runs that ended within this step. */
  share: number;
  /** Of those that ended in it or before it. */
  chance: number;
}

export const chanceBy = (curve: DateChance[], date: string): number =>
  curve.findLast((point) => point.date <= date)?.chance ?? 0;

export const firstDateWith = (curve: DateChance[], percent: number): string | undefined =>
  curve.find((point) => point.chance >= percent / 100)?.date;

/** In whole weeks where there are several, as single days would show little but the weekends. */
export function finishSteps(curve: DateChance[]): Step[] {
  const days = curve.map(({ date, chance }) => ({ day: toDay(date), chance }));
  const first = days[0]?.day ?? 0;
  const span = (days.at(-1)?.day ?? 0) - first + 1;
  const width = span <= 21 ? 1 : 7 * Math.ceil(span / 7 / MOST_STEPS);
  return withShares(
    Array.from({ length: Math.ceil(span / width) + 1 }, (_, step) => {
      const value = first - 1 + step * width;
      return { value, chance: days.findLast(({ day }) => day <= value)?.chance ?? 0 };
    }),
  );
}

export const costSteps = (curve: AmountChance[]): Step[] =>
  withShares(curve.map(({ amount, chance }) => ({ value: amount, chance })));

const withShares = (points: Omit<Step, 'share'>[]): Step[] =>
  points.map((point, index) => ({ ...point, share: point.chance - (points[index - 1]?.chance ?? 0) }));
