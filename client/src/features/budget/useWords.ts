import type { Source } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';

const CONFIDENCES = ['own_estimate', 'professional_estimate', 'quote', 'invoice'] as const;
const SOURCE_TYPES = ['savings', 'bank_loan', 'credit_line', 'other'] as const;
const BUILT_IN_SOURCE_NAME = 'Discretionary Funding';

/** The budget's choices and records in the reader's language. A built-in record is translated until it is renamed. */
export function useWords() {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  return {
    confidences: CONFIDENCES.map((id) => ({ id, label: t(`confidence.${id}`), description: t(`margin.${id}`) })),
    sourceTypes: SOURCE_TYPES.map((id) => ({ id, label: t(`sourceType.${id}`) })),
    vatChoices: (['gross', 'net'] as const).map((id) => ({ id, label: t(`vat.${id}`) })),
    sourceName: ({ isDiscretionary, name }: Source) =>
      isDiscretionary && name === BUILT_IN_SOURCE_NAME ? t('sources.discretionary') : name,
    range: (min: number, max: number) =>
      min === max ? t('fixed') : t('range', { min: money(min, 'whole'), max: money(max, 'whole') }),
  };
}
