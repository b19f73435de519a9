import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { today, useFormat } from '@/lib';
import { toDay } from '@/lib/days';
import styles from './site.module.css';

interface Props<T> {
  records: readonly T[];
  dateOf: (record: T) => string;
  /** Lets days that need little room share a row. */
  sideBySide?: boolean;
  children: (ofOneDay: T[]) => ReactNode;
}

/** Sets records under a heading for each day, in the order in which they come. */
export function Days<T>({ records, dateOf, sideBySide, children }: Props<T>) {
  const { t } = useTranslation('site');
  const format = useFormat();
  const days = new Map<string, T[]>();
  for (const record of records) days.set(dateOf(record), [...(days.get(dateOf(record)) ?? []), record]);
  const now = toDay(today());
  const nameOf = (date: string) =>
    [t('today'), t('yesterday')][now - toDay(date)] ?? format.date(date, { weekday: 'long' });

  return (
    <div className={sideBySide ? styles.sideBySide : styles.days}>
      {[...days].map(([date, ofOneDay]) => (
        <section key={date}>
          <h2>
            <time dateTime={date}>{format.date(date)}</time> <span>{nameOf(date)}</span>
          </h2>
          <div>{children(ofOneDay)}</div>
        </section>
      ))}
    </div>
  );
}
