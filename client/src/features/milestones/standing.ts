import type { MilestoneSummary } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useTimeline } from '@/features/workitems';
import { today } from '@/lib';
import { toDay } from '@/lib/days';
import type { Tone } from '@/ui';

type Dates = Pick<MilestoneSummary, 'targetDate' | 'projectedDate' | 'completedOn'>;

const TONES = {
  reached: 'success',
  reachedLate: 'neutral',
  workDone: 'info',
  late: 'danger',
  overdue: 'danger',
  onTarget: 'neutral',
  early: 'neutral',
  unlinked: 'neutral',
} satisfies Record<string, Tone>;

/** How a milestone stands against its target, in calendar days. */
export function standingOf({ targetDate, projectedDate, completedOn }: Dates, now: string) {
  const days = toDay(completedOn ?? projectedDate ?? now) - toDay(targetDate);
  const as = (kind: keyof typeof TONES) => ({ kind, days: Math.abs(days) });
  if (completedOn) return as(days > 0 ? 'reachedLate' : 'reached');
  if (!projectedDate) return as(days > 0 ? 'overdue' : 'unlinked');
  // Unfinished work never ends in the past.
  if (projectedDate < now) return as('workDone');
  if (days === 0) return as('onTarget');
  return as(days > 0 ? 'late' : 'early');
}

/** Puts that into words. */
export function useStanding() {
  const { t } = useTranslation('milestones');
  const now = useTimeline().data?.today ?? today();
  return (milestone: Dates) => {
    const { kind, days } = standingOf(milestone, now);
    return { tone: TONES[kind], isLate: TONES[kind] === 'danger', words: t(`standing.${kind}`, { count: days }) };
  };
}
