import type { CostRange, SubsidyProgram } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { today, useFormat } from '@/lib';
import { deadlineOf } from './deadline';

const STATUSES = ['eligible', 'applied', 'approved', 'received', 'rejected'] as const;
const TYPES = ['percentage', 'fixed'] as const;
const STATUS_TONES = {
  eligible: 'neutral',
  applied: 'info',
  approved: 'success',
  received: 'success',
  rejected: 'neutral',
} as const;
const DEADLINE_TONES = { missed: 'danger', soon: 'warning', later: 'neutral' } as const;

export function useGrantWords() {
  const { t } = useTranslation('grants');
  const { money, percent, date } = useFormat();
  const round = (amount: number) => money(amount, Number.isInteger(amount) ? 'whole' : 'exact');

  return {
    statuses: STATUSES.map((id) => ({ id, label: t(`status.${id}`) })),
    types: TYPES.map((id) => ({ id, label: t(`type.${id}`) })),

    status: ({ applicationStatus: status }: SubsidyProgram) => ({
      text: t(`status.${status}`),
      tone: STATUS_TONES[status],
    }),

    terms: ({ reductionType: type, reductionValue, maximumAmount }: SubsidyProgram) => {
      const value = type === 'percentage' ? percent(reductionValue / 100, 2) : round(reductionValue);
      return maximumAmount === null
        ? t(`terms.${type}`, { value })
        : t(`cappedTerms.${type}`, { value, maximum: round(maximumAmount) });
    },

    range: ({ min, max }: Pick<CostRange, 'min' | 'max'>) =>
      min === max ? undefined : t('range', { min: money(min, 'whole'), max: money(max, 'whole') }),

    deadline: (grant: SubsidyProgram) => {
      const deadline = deadlineOf(grant, today());
      if (!deadline) return undefined;
      const { daysLeft, urgency } = deadline;
      const text =
        daysLeft === 0 ? t('deadline.today') : t(`deadline.${urgency}`, { count: daysLeft, date: date(deadline.date) });
      return { ...deadline, text, tone: DEADLINE_TONES[urgency] };
    },

    /** What the cap cuts off, if anything. */
    cap: ({ excess }: SubsidyProgram) => {
      if (excess.expected > 0) return t('cap.reached', { amount: money(excess.expected) });
      return excess.max > 0 ? t('cap.near', { amount: money(excess.max) }) : undefined;
    },
  };
}
