import type { Timeline } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { toDay } from '@/lib/days';
import styles from './TimePicture.module.css';

/** How much of the building time has passed, with the milestones along it, above how much of the work is done. */
export function TimePicture({ timeline: { workItems, milestones, today, finish } }: { timeline: Timeline }) {
  const { t } = useTranslation('overview');
  const format = useFormat();
  if (!finish) return null;

  const start = workItems.reduce((first, { startDate }) => (startDate < first ? startDate : first), finish);
  const shareAt = (date: string) =>
    Math.min(1, Math.max(0, (toDay(date) - toDay(start)) / Math.max(1, toDay(finish) - toDay(start))));
  const done = workItems.filter(({ status }) => status === 'completed').length / workItems.length;
  const marks = milestones
    .map((it) => ({ ...it, date: it.completedOn ?? it.projectedDate ?? it.targetDate }))
    .sort((a, b) => a.date.localeCompare(b.date));
  const next = marks.find(({ isCompleted }) => !isCompleted);

  return (
    <figure className={styles.picture} aria-label={t('picture.label')}>
      <p>
        {t('picture.time')} <strong>{format.percent(shareAt(today))}</strong>
      </p>
      <div className={styles.bars} aria-hidden>
        <div>
          <i className={styles.time} style={{ width: `${shareAt(today) * 100}%` }} />
          {marks.map(({ id, title, date, isCompleted }) => (
            <b
              key={id}
              title={`${title}, ${format.date(date)}`}
              className={isCompleted ? styles.reached : styles.ahead}
              style={{ '--share': shareAt(date) }}
            />
          ))}
        </div>
        <div>
          <i className={styles.work} style={{ width: `${done * 100}%` }} />
        </div>
      </div>
      <p>
        {t('picture.work')} <strong>{format.percent(done)}</strong>
      </p>
      {next && (
        <p className={styles.next}>
          <b className={styles.ahead} />
          {t('picture.next', { title: next.title, date: format.date(next.date) })}
        </p>
      )}
    </figure>
  );
}
