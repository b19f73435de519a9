import { useTranslation } from 'react-i18next';
import { Checkbox, MoneyField, Notice, Stack } from '@/ui';
import { LARGEST_AMOUNT } from '../cents';
import styles from '../invoices.module.css';
import { useWords } from '../useWords';
import type { DraftProps } from './draft';
import type { Reckoning } from './reckoning';

/** The amount as the paper states it and, for a running total, the sum that leads to what this invoice adds. */
export function AmountFields({ draft, change, reckoning }: DraftProps & { reckoning: Reckoning }) {
  const { t } = useTranslation('invoices');
  const { nameOf, cents } = useWords();
  const { earlier, isRunningTotal, stated, subtracted, prepaid, advance } = reckoning;

  function include(id: string, isIncluded: boolean) {
    const set = (ids: string[], isMember: boolean) => [
      ...ids.filter((other) => other !== id),
      ...(isMember ? [id] : []),
    ];
    change({ addedIds: set(draft.addedIds, isIncluded), skippedIds: set(draft.skippedIds, !isIncluded) });
  }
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
          {earlier.map(({ invoice, cents: billed, isIncluded }) => (
            <div key={invoice.id}>
              <Checkbox
                label={t('form.running.less', { name: nameOf(invoice) })}
                value={isIncluded}
                onChange={(isTicked) => include(invoice.id, isTicked)}
              />
              <span className={styles.figure}>{isIncluded && cents(-billed)}</span>
            </div>
          ))}
          <div>
            <span>{t('form.running.adds')}</span>
            <span className={styles.figure}>{draft.amount !== null && cents(stated - subtracted)}</span>
          </div>
        </div>
      )}
      {prepaid > 0 && subtracted > prepaid && (
        <Notice tone="warning">{t('form.prepaid.less', { prepaid: cents(prepaid), billed: cents(subtracted) })}</Notice>
      )}
      {advance > 0 && (
        <>
          <Notice tone="warning">
            {t(earlier.length > 0 ? 'form.prepaid.unexplained' : 'form.prepaid.unentered', { amount: cents(advance) })}
          </Notice>
          <Checkbox
            label={t('form.prepaid.record', { amount: cents(advance) })}
            value={draft.recordsAdvance}
            onChange={(recordsAdvance) => change({ recordsAdvance })}
          />
        </>
      )}
    </Stack>
  );
}
