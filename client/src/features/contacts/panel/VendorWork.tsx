import type { VendorDetail } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { StatusIcon, useTimeline } from '@/features/workitems';
import { useFormat } from '@/lib';
import { QueryView, Section } from '@/ui';
import { useVendorWork } from '../useVendorWork';
import styles from './panel.module.css';

export function VendorWork({ vendor }: { vendor: VendorDetail }) {
  const { t } = useTranslation(['contacts', 'workitems']);
  const format = useFormat();
  const work = useVendorWork()?.get(vendor.id);
  return (
    <Section level={3} title={t('work.title')}>
      <QueryView query={useTimeline()}>
        {() =>
          work ? (
            <ul className={styles.rows}>
              {work.map(({ id, title, status, startDate, endDate }) => (
                <li key={id} className={styles.work}>
                  <StatusIcon status={status} />
                  <Link to={`/schedule/items/${encodeURIComponent(id)}`}>{title}</Link>
                  <span className="visually-hidden">{t(`workitems:status.${status}`)}</span>
                  <span className={styles.dates}>{format.dateRange(startDate, endDate)}</span>
                </li>
              ))}
            </ul>
          ) : (
            <p className={styles.muted}>{t('work.none')}</p>
          )
        }
      </QueryView>
    </Section>
  );
}
