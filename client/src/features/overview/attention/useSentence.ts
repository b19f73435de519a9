import type { AttentionItem } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useSourceName } from '@/features/financing';
import { today, useFormat } from '@/lib';

const NEAR_DAYS = ['yesterday', 'today', 'tomorrow'] as const;

/** Names the year only if it is not this one. */
export function useDay() {
  const format = useFormat();
  return (date: string) =>
    format.date(date, date.startsWith(today().slice(0, 4)) ? { day: 'numeric', month: 'long' } : 'long');
}

export function useSentence(item: AttentionItem): string {
  const { t } = useTranslation('attention');
  const { money } = useFormat();
  const day = useDay();
  const sourceName = useSourceName();
  const { kind, recordId, title, daysLeft, expectedOn, vendor } = item;
  const date = day(item.date);
  const name = title ?? '';

  return t(`sentence.${sentenceOf(item)}`, {
    date,
    when: t(`when.${NEAR_DAYS[daysLeft + 1] ?? 'on'}`, { date }),
    title: kind === 'source_overdrawn' ? sourceName({ id: recordId, name }) : name,
    invoice: t(title ? 'invoice.numbered' : 'invoice.plain', { number: name, vendor: vendor?.name ?? '' }),
    amount: money(item.amount ?? 0),
    expected: expectedOn ? day(expectedOn) : '',
  });
}

function sentenceOf({ kind, date, daysLeft, expectedOn }: AttentionItem) {
  switch (kind) {
    case 'grant_deadline':
    case 'retention_due':
    case 'purchase_to_order':
      return daysLeft < 0 ? (`${kind}_passed` as const) : kind;
    case 'purchase_late':
    case 'milestone_at_risk':
      return expectedOn && expectedOn > date && expectedOn > today() ? kind : (`${kind}_passed` as const);
    default:
      return kind;
  }
}
