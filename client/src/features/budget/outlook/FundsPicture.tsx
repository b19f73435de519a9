import type { BudgetOverview } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { useWords } from '../useWords';
import styles from './FundsPicture.module.css';

/** Funds and expected cost as two bars on one scale. Whatever reaches past the end of the funds is missing. */
export function FundsPicture({ overview }: { overview: BudgetOverview }) {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  const { range } = useWords();
  const { availableFunds: funds, minPlanned: min, expectedCost: expected, maxPlanned: max } = overview;
  const scale = Math.max(funds, max) || 1;
  const span = (from: number, to: number) => ({
    left: `${(from / scale) * 100}%`,
    width: `${((to - from) / scale) * 100}%`,
  });

  return (
    <figure className={styles.picture} aria-label={t('picture.label')}>
      <p className={styles.caption}>
        {t('picture.funds')} <strong>{money(funds, 'whole')}</strong>
      </p>
      <div className={styles.bars} aria-hidden>
        <div className={styles.track}>
          <i className={styles.funds} style={span(0, funds)} />
        </div>
        <div className={styles.track}>
          <i className={styles.cost} style={span(0, expected)} />
          {funds > 0 && expected > funds && <i className={styles.missing} style={span(funds, expected)} />}
          {max > min && <i className={styles.range} style={span(min, max)} />}
        </div>
        {funds > 0 && <i className={styles.limit} style={span(0, funds)} />}
      </div>
      <p className={styles.caption}>
        {t('picture.cost')} <strong>{money(expected, 'whole')}</strong>
        {max > min && (
          <span className={styles.legend}>
            <i className={styles.range} /> {range(min, max)}
          </span>
        )}
      </p>
    </figure>
  );
}
