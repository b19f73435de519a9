import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import type { LineCore } from './api';
import { productOf, QUANTITY_DECIMALS } from './lines/pricing';

const CONFIDENCES = ['own_estimate', 'professional_estimate', 'quote', 'invoice'] as const;

/** The budget's choices and lines in the reader's language. */
export function useWords() {
  const { t } = useTranslation('budget');
  const { money, number } = useFormat();
  return {
    confidences: CONFIDENCES.map((id) => ({ id, label: t(`confidence.${id}`), description: t(`margin.${id}`) })),
    vatChoices: (['gross', 'net'] as const).map((id) => ({ id, label: t(`vat.${id}`) })),
    lineName: ({ description }: LineCore) => description ?? t('lines.unnamed'),
    /** How the amount came about, as in "85 m² × €60.00 net". */
    pricing: (line: LineCore) => {
      const { quantity, unit, unitPrice, plannedAmount, includesVat } = line;
      const net = !includesVat && t('lines.net');
      if (quantity === null || unitPrice === null || productOf(line) !== plannedAmount) {
        return net && `${money(plannedAmount)} ${net}`;
      }
      const count = number(quantity, { maximumFractionDigits: QUANTITY_DECIMALS });
      return [count, unit, '×', money(unitPrice), net].filter(Boolean).join(' ');
    },
    range: (min: number, max: number) => t('range', { min: money(min, 'whole'), max: money(max, 'whole') }),
  };
}
