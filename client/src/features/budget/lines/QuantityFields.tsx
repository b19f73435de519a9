import { useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { InlineMoney, InlineNumber, InlineText } from '@/ui';
import type { LineCore } from '../api';
import type { LineFieldProps } from './MainFields';
import { productOf, QUANTITY_DECIMALS } from './pricing';

type Factors = Partial<Pick<LineCore, 'quantity' | 'unitPrice'>>;

/** Once both factors are known, changing either sets the amount. */
export function QuantityFields({ line, save }: LineFieldProps) {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  // On a slow connection the price is typed before the saved quantity has come back.
  const onItsWay = useRef<Factors>({});

  async function saveFactor(change: Factors) {
    const factors = (onItsWay.current = { ...onItsWay.current, ...change });
    try {
      await save({ ...factors, plannedAmount: productOf({ ...line, ...factors }) });
    } finally {
      if (onItsWay.current === factors) onItsWay.current = {};
    }
  }

  const product = productOf(line);
  return (
    <>
      <InlineNumber
        label={t('lines.quantity')}
        min={0}
        decimals={QUANTITY_DECIMALS}
        value={line.quantity}
        onSave={(quantity) => saveFactor({ quantity })}
      />
      <InlineText
        label={t('lines.unit')}
        placeholder={t('lines.unitPlaceholder')}
        value={line.unit}
        onSave={(unit) => save({ unit })}
      />
      <InlineMoney
        label={t('lines.unitPrice')}
        description={
          product === undefined || product === line.plannedAmount
            ? undefined
            : t('lines.otherProduct', { amount: money(product) })
        }
        min={0}
        value={line.unitPrice}
        onSave={(unitPrice) => saveFactor({ unitPrice })}
      />
    </>
  );
}
