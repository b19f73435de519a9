import type { CashFlow } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { recordPath, sumMoney, useFormat } from '@/lib';
import { LinkRow, LinkRows, Section } from '@/ui';
import layout from '../forecast.module.css';
import styles from './cash.module.css';
import { CashChart } from './CashChart';
import { CashTable } from './CashTable';
import { useShownSources, type ShownSource } from './useShownSources';

export function CashFlowSection({ cashFlow }: { cashFlow: CashFlow }) {
  const { t } = useTranslation('forecast');
  const format = useFormat();
  const sources = useShownSources(cashFlow);
  const paying = sources.filter(({ stillToPay }) => stillToPay !== 0);
  const amount = format.money(
    sumMoney(cashFlow.months, ({ total }) => total),
    'whole',
  );
  return (
    <Section title={t('cash.title')} description={t('cash.text', { amount })}>
      <div className={layout.pair}>
        <CashChart months={cashFlow.months} sources={paying} />
        <LinkRows>
          {sources.map((source) => (
            <SourceRow key={source.id} source={source} />
          ))}
        </LinkRows>
      </div>
      <CashTable months={cashFlow.months} sources={paying} />
    </Section>
  );
}

function SourceRow({ source }: { source: ShownSource }) {
  const { t } = useTranslation('forecast');
  const format = useFormat();
  const { id, name, color, left, stillToPay, runsDryIn, commitmentInterest } = source;
  const whole = (amount: number) => format.money(amount, 'whole');
  const end = whole(Math.abs(left - stillToPay));
  const outlook = runsDryIn
    ? t(left > 0 ? 'cash.runsDry' : 'cash.empty', { month: format.date(runsDryIn, 'month'), amount: end })
    : t('cash.lasts', { amount: end });
  const interest = commitmentInterest > 0 && t('cash.interestOf', { amount: whole(commitmentInterest) });
  return (
    <LinkRow
      href={recordPath('budget_source', id)}
      title={
        <>
          <i className={styles.swatch} style={{ background: color }} />
          {name}
        </>
      }
      figure={whole(stillToPay)}
      detail={[outlook, interest].filter(Boolean).join(' · ')}
      tone={runsDryIn ? 'danger' : undefined}
    />
  );
}
