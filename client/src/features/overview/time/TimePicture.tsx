import type { Timeline } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { toDay } from '@/lib/days';
import styles from './TimePicture.module.css';

/** How much of the building time has passed, above how much of the work is done. */
export function TimePicture({ timeline: { workItems, today, finish } }: { timeline: Timeline }) {
  const { t } = useTranslation('overview');
  const format = useFormat();
  if (!finish) return null;

  const start = workItems.reduce((first, { startDate }) => (startDate < first ? startDate : first), finish);
  const elapsed = Math.min(1, Math.max(0, (toDay(today) - toDay(start)) / Math.max(1, toDay(finish) - toDay(start))));
  const done = workItems.filter(({ status }) => status === 'completed').length / workItems.length;

  return (
    <figure className={styles.picture} aria-label={t('picture.label')}>
      <p>
        {t('picture.time')} <strong>{format.percent(elapsed)}</strong>
      </p>
      <div className={styles.bars} aria-hidden>
        <div>
          <i className={styles.time} style={{ width: `${elapsed * 100}%` }} />
        </div>
        <div>
          <i className={styles.work} style={{ width: `${done * 100}%` }} />
        </div>
      </div>
      <p>
        {t('picture.work')} <strong>{format.percent(done)}</strong>
      </p>
    </figure>
  );
}
