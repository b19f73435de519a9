import type { Source } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useSourceName, useSources } from '@/features/financing';
import { useFormat } from '@/lib';
import { LinkRow, LinkRows } from '@/ui';
import { CardView, Note } from '../frame/Card';
import styles from './money.module.css';

export function Sources() {
  return <CardView query={useSources()}>{(sources) => <SourceList sources={sources} />}</CardView>;
}

function SourceList({ sources }: { sources: Source[] }) {
  const { t } = useTranslation('overview');
  const inUse = sources.filter(({ status, totalAmount }) => status !== 'closed' && totalAmount > 0);
  if (inUse.length === 0) return <Note>{t('sources.none')}</Note>;
  return (
    <LinkRows>
      {inUse
        .sort((a, b) => b.totalAmount - a.totalAmount)
        .map((source) => (
          <SourceRow key={source.id} source={source} />
        ))}
    </LinkRows>
  );
}

function SourceRow({ source }: { source: Source }) {
  const { id, totalAmount, paidAmount, expectedAmount } = source;
  const name = useSourceName()(source);
  const { t } = useTranslation('overview');
  const { money } = useFormat();
  const scale = Math.max(totalAmount, paidAmount, expectedAmount);
  const share = (amount: number) => `${(Math.max(0, amount) / scale) * 100}%`;
  const detail = (
    <span className={styles.legend}>
      <span>
        <i className={styles.paid} /> {t('sources.paid', { amount: money(paidAmount, 'whole') })}
      </span>{' '}
      <span>
        <i className={styles.planned} /> {t('sources.planned', { amount: money(expectedAmount, 'whole') })}
      </span>
    </span>
  );
  return (
    <LinkRow href={`/budget/financing/${id}`} title={name} figure={money(totalAmount, 'whole')} detail={detail}>
      <span className={styles.meter}>
        <i className={styles.planned} style={{ width: share(expectedAmount) }} />
        <i className={styles.paid} style={{ width: share(paidAmount) }} />
        <i className={styles.beyond} style={{ left: share(totalAmount), right: 0 }} />
      </span>
    </LinkRow>
  );
}
