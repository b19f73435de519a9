import type { Timeline, TimelineItem } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { StatusIcon } from '@/features/workitems';
import { useFormat } from '@/lib';
import { Section } from '@/ui';
import styles from './overview.module.css';

const MOST_UPCOMING = 5;

export function CurrentWork({ timeline }: { timeline: Timeline }) {
  const { t } = useTranslation('overview');
  const withStatus = (status: TimelineItem['status']) =>
    timeline.workItems.filter((item) => item.status === status).sort((a, b) => a.startDate.localeCompare(b.startDate));
  return (
    <div className={styles.columns}>
      <WorkList title={t('underWay')} items={withStatus('in_progress')} />
      <WorkList title={t('upNext')} items={withStatus('not_started').slice(0, MOST_UPCOMING)} />
    </div>
  );
}

function WorkList({ title, items }: { title: string; items: TimelineItem[] }) {
  const format = useFormat();
  if (items.length === 0) return null;
  return (
    <Section title={title}>
      <ul className={styles.work}>
        {items.map((item) => (
          <li key={item.id}>
            <Link to={`/schedule/items/${item.id}`}>
              <StatusIcon status={item.status} />
              <span>{item.title}</span>
              <span className={styles.muted}>{format.dateRange(item.startDate, item.endDate, 'short')}</span>
            </Link>
          </li>
        ))}
      </ul>
    </Section>
  );
}
