import type { CashMonth } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { sumMoney, useFormat } from '@/lib';
import { amountFrom } from './amountFrom';
import styles from './cash.module.css';
import type { ShownSource } from './useShownSources';

interface Column {
  id: string;
  label: string;
  amountOf: (month: CashMonth) => number;
}

export function CashTable({ months, sources }: { months: CashMonth[]; sources: ShownSource[] }) {
  const { t } = useTranslation('forecast');
  const format = useFormat();
  const figure = (id: 'total' | 'due' | 'commitmentInterest'): Column => ({
    id,
    label: t(`cash.columns.${id}`),
    amountOf: (month) => month[id],
  });
  const columns = [
    figure('total'),
    figure('due'),
    ...sources.map(({ id, name }) => ({ id, label: name, amountOf: amountFrom(id) })),
    ...(months.some(({ commitmentInterest }) => commitmentInterest > 0) ? [figure('commitmentInterest')] : []),
  ];
  const row = (title: string, of: CashMonth[]) => (
    <tr key={title}>
      <th scope="row">{title}</th>
      {columns.map(({ id, amountOf }) => {
        const amount = sumMoney(of, amountOf);
        return <td key={id}>{amount === 0 ? '–' : format.money(amount)}</td>;
      })}
    </tr>
  );

  return (
    // It scrolls sideways on a phone, which a keyboard can do only with the focus in it.
    <div role="region" aria-label={t('cash.table')} tabIndex={0} className={styles.scroller}>
      <table className={styles.table}>
        <thead>
          <tr>
            <th scope="col">{t('cash.columns.month')}</th>
            {columns.map(({ id, label }) => (
              <th key={id} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {months.map((month) => row(format.date(month.month, { month: 'short', year: 'numeric' }), [month]))}
        </tbody>
        <tfoot>{row(t('cash.sum'), months)}</tfoot>
      </table>
    </div>
  );
}
