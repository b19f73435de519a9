import type { BudgetOverview } from '@cornerstone/contracts';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { useWords } from '../useWords';
import styles from './FundsPicture.module.css';

const PARTS = ['paid', 'owed', 'stillExpected'] as const;

/** Funds and expected cost as two bars on one scale. Whatever reaches past the end of the funds is missing. */
export function FundsPicture({ overview }: { overview: BudgetOverview }) {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  const { range } = useWords();
  const { cost, payback } = overview.outlook;
  const funds = overview.availableFunds;
  const limit = funds + payback.expected;
  const billed = cost.paid + cost.owed;
  const scale = Math.max(limit, cost.max, cost.paid) || 1;
  // Credit notes can take a figure below zero, where a bar has nothing to show.
  const percent = (amount: number) => `${(Math.max(amount, 0) / scale) * 100}%`;
  const span = (from: number, to: number) => ({ left: percent(from), width: percent(to - Math.max(from, 0)) });

  return (
    <figure className={styles.picture} aria-label={t('picture.label')}>
      <p className={styles.caption}>
        <span>
          {t('picture.funds')} <strong>{money(funds, 'whole')}</strong>
        </span>
        {payback.expected > 0 && (
          <Key mark={styles.grants}>{t('picture.grants', { amount: money(payback.expected, 'whole') })}</Key>
        )}
      </p>
      <div className={styles.bars} aria-hidden>
        <div className={styles.track}>
          <i className={styles.funds} style={span(0, funds)} />
          <i className={styles.grants} style={span(funds, limit)} />
        </div>
        <div className={styles.track}>
          <i className={styles.paid} style={span(0, cost.paid)} />
          <i className={styles.owed} style={span(cost.paid, billed)} />
          <i className={styles.stillExpected} style={span(billed, cost.expected)} />
          {funds > 0 && cost.expected > limit && <i className={styles.missing} style={span(limit, cost.expected)} />}
          {cost.max > cost.min && <i className={styles.range} style={span(cost.min, cost.max)} />}
        </div>
        {funds > 0 && <i className={styles.limit} style={span(0, limit)} />}
      </div>
      <p className={styles.caption}>
        <span>
          {t('picture.cost')} <strong>{money(cost.expected, 'whole')}</strong>
        </span>
        {PARTS.filter((part) => cost[part] !== 0).map((part) => (
          <Key key={part} mark={styles[part]}>
            {t(`figures.${part}`)} {money(cost[part], 'whole')}
          </Key>
        ))}
        {cost.max > cost.min && <Key mark={styles.range}>{range(cost.min, cost.max)}</Key>}
      </p>
    </figure>
  );
}

function Key({ mark, children }: { mark?: string; children: ReactNode }) {
  return (
    <span className={styles.key}>
      <i className={mark} /> {children}
    </span>
  );
}
