import type { WorkItem } from '@cornerstone/contracts';
import { MoveHorizontal } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Notice } from '@/ui';
import { CriticalIcon } from '../icons';
import { useSlack } from '../useSlack';
import styles from './panel.module.css';

/** What a delay of this item would mean, and whether it already misses its latest start. */
export function Outlook({ item: { id, startDate, startBefore, actualStartDate } }: { item: WorkItem }) {
  const { t } = useTranslation('workitems');
  const format = useFormat();
  const slack = useSlack(id);
  if (slack === undefined) return null;

  return (
    <>
      <p className={styles.outlook}>
        {slack === 0 ? <CriticalIcon /> : <MoveHorizontal />}
        {slack === 0 ? t('slack.criticalNote') : t('slack.note', { count: slack })}
      </p>
      {startBefore && !actualStartDate && startDate > startBefore && (
        <Notice tone="warning">{t('panel.startsTooLate', { date: format.date(startBefore, 'long') })}</Notice>
      )}
    </>
  );
}
