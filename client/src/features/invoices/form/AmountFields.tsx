import { useTranslation } from 'react-i18next';
import { Checkbox, MoneyField, Stack } from '@/ui';
import { LARGEST_AMOUNT } from '../cents';
import styles from '../invoices.module.css';
import { useWords } from '../useWords';
import type { DraftProps } from './draft';
import type { Reckoning } from './reckoning';

/** The amount as the paper states it and, for a running total, the sum that leads to what this invoice adds. */
export function AmountFields({ draft, change, reckoning }: DraftProps & { reckoning: Reckoning }) {
  const { t } = useTranslation('invoices');
  const { nameOf, cents } = useWords();
  const { earlier, isRunningTotal, stated, subtracted } = reckoning;
  const others = (id: string) => draft.skippedIds.filter((skipped) => skipped !== id);
  return (
    <Stack gap={2}>
      <MoneyField
        isRequired
        name="amount"
        // A credit note is printed with or without a minus, and means the same.
        min={draft.type === 'credit' ? -LARGEST_AMOUNT : 0}
        max={LARGEST_AMOUNT}
        label={t('fields.grossAmount')}
        value={draft.amount}
        onChange={(amount) => change({ amount })}
      />
      {earlier.length > 0 && (
        <Checkbox
          label={t('form.running.label')}
          value={isRunningTotal}
          onChange={(isRunningTotal) => change({ isRunningTotal })}
        />
      )}
      {isRunningTotal && (
        <div role="group" aria-label={t('form.running.sum')} className={styles.sum}>
          {earlier.map(({ invoice, cents: billed }) => {
            const isIncluded = !draft.skippedIds.includes(invoice.id);
            return (
              <div key={invoice.id}>
                <Checkbox
                  label={t('form.running.less', { name: nameOf(invoice) })}
                  value={isIncluded}
                  onChange={(include) =>
                    change({ skippedIds: [...others(invoice.id), ...(include ? [] : [invoice.id])] })
                  }
                />
                <span className={styles.figure}>{isIncluded && cents(-billed)}</span>
              </div>
            );
          })}
          <div>
            <span>{t('form.running.adds')}</span>
            <span className={styles.figure}>{draft.amount !== null && cents(stated - subtracted)}</span>
          </div>
        </div>
      )}
    </Stack>
  );
}
