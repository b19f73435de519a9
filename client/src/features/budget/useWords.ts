import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';

const CONFIDENCES = ['own_estimate', 'professional_estimate', 'quote', 'invoice'] as const;

/** The budget's choices in the reader's language. */
export function useWords() {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  return {
    confidences: CONFIDENCES.map((id) => ({ id, label: t(`confidence.${id}`), description: t(`margin.${id}`) })),
    vatChoices: (['gross', 'net'] as const).map((id) => ({ id, label: t(`vat.${id}`) })),
    range: (min: number, max: number) =>
      min === max ? t('fixed') : t('range', { min: money(min, 'whole'), max: money(max, 'whole') }),
  };
}
