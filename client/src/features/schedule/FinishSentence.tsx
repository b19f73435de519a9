import type { Timeline } from '@cornerstone/contracts';
import { Trans, useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { toDay } from '@/lib/days';
import styles from './schedule.module.css';

const countDone = ({ workItems }: Timeline) => workItems.filter((item) => item.status === 'completed').length;

/** The answer to "When do we move in?" */
export function FinishSentence({ timeline }: { timeline: Timeline }) {
  const { t } = useTranslation('schedule');
  const format = useFormat();
  if (!timeline.finish) return t('finish.none');
  const isDone = countDone(timeline) === timeline.workItems.length && timeline.finish <= timeline.today;
  return (
    <Trans
      t={t}
      i18nKey={isDone ? 'finish.done' : 'finish.planned'}
      values={{ date: format.date(timeline.finish, 'long') }}
      components={{ date: <time dateTime={timeline.finish} className={styles.date} /> }}
    />
  );
}

/** How far there is to go: "212 days to go · 24 of 60 work items done". */
export function ProgressSentence({ timeline }: { timeline: Timeline }) {
  const { t } = useTranslation('schedule');
  const daysLeft = toDay(timeline.finish ?? timeline.today) - toDay(timeline.today);
  const progress = t('progress', { done: countDone(timeline), count: timeline.workItems.length });
  return daysLeft > 0 ? `${t('daysLeft', { count: daysLeft })} · ${progress}` : progress;
}
