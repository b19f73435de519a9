import type { Timeline, TimelineItem } from '@cornerstone/contracts';
import { lazy, Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { useTimeline } from '@/features/workitems';
import { ChartFrame } from '@/ui';
import { CardView, Note } from '../frame/Card';
import styles from './Progress.module.css';

const ProgressChart = lazy(async () => ({ default: (await import('./ProgressChart')).ProgressChart }));

export function Progress() {
  return <CardView query={useTimeline()}>{(timeline) => <Counts timeline={timeline} />}</CardView>;
}

function Counts({ timeline }: { timeline: Timeline }) {
  const { t } = useTranslation('overview');
  const count = (status: TimelineItem['status']) => timeline.workItems.filter((item) => item.status === status).length;
  return (
    <>
      <Note>
        {t('progress.summary', {
          done: count('completed'),
          underWay: count('in_progress'),
          ahead: count('not_started'),
        })}
      </Note>
      <ChartFrame label={t('progress.chart')} className={styles.chart}>
        <Suspense>
          <ProgressChart timeline={timeline} />
        </Suspense>
      </ChartFrame>
    </>
  );
}
