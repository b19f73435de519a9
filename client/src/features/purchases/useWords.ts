import type { HouseholdSummary } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useLabelName, useLabels } from '@/features/project';
import { useFormat } from '@/lib';
import { toDay } from '@/lib/days';

export const STATUSES = ['planned', 'purchased', 'scheduled', 'arrived'] as const;

/** A purchase's choices and its delivery in the reader's language. */
export function useWords() {
  const { t } = useTranslation('purchases');
  const format = useFormat();
  const nameOf = useLabelName();
  const { data: categories = [] } = useLabels('householdCategories');

  return {
    statuses: STATUSES.map((id) => ({ id, label: t(`status.${id}`) })),
    categories: categories.map((category) => ({ id: category.id, label: nameOf(category) })),
    categoryOf: ({ category }: HouseholdSummary) => categories.find(({ id }) => id === category) ?? null,

    delivery: ({ status, actualDeliveryDate, targetDeliveryDate, latestDeliveryDate, isLate }: HouseholdSummary) => {
      const long = (date: string) => format.date(date, 'long');
      if (actualDeliveryDate) return t('delivery.arrivedOn', { date: long(actualDeliveryDate) });
      if (status === 'arrived') return t('delivery.arrived');
      if (!isLate)
        return targetDeliveryDate ? t('delivery.expected', { date: long(targetDeliveryDate) }) : t('delivery.unknown');
      if (!latestDeliveryDate) return t('delivery.overdue');
      if (!targetDeliveryDate) return t('delivery.wasDue', { date: long(latestDeliveryDate) });
      const count = toDay(targetDeliveryDate) - toDay(latestDeliveryDate);
      return t('delivery.late', { count, date: long(targetDeliveryDate) });
    },
  };
}
