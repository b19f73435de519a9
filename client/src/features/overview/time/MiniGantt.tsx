import type { Timeline } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { barSpan } from '@/features/gantt';
import { CriticalIcon, useTimeline } from '@/features/workitems';
import { useFormat } from '@/lib';
import { startOfWeek, toDay, toIsoDate, type Day } from '@/lib/days';
import { CardView, Note } from '../frame/Card';
import styles from './MiniGantt.module.css';
import { openWork } from './openWork';

const DAYS = 42;
const DAYS_PER_LABEL = 14;
const MOST_ROWS = 7;

export function MiniGantt() {
  return <CardView query={useTimeline()}>{(timeline) => <Chart timeline={timeline} />}</CardView>;
}

/** Six weeks, from this one or, while the site rests, from the one in which work starts again. */
function Chart({ timeline }: { timeline: Timeline }) {
  const { t } = useTranslation('overview');
  const format = useFormat();
  const open = openWork(timeline);
  if (!open[0]) return <Note>{t('gantt.none')}</Note>;

  const today = toDay(timeline.today);
  const first = startOfWeek(Math.max(today, toDay(open[0].startDate)));
  const inView = open.filter(({ startDate }) => toDay(startDate) < first + DAYS);
  const date = format.date(toIsoDate(first + DAYS - 1), 'short');
  const critical = new Set(timeline.criticalPath);
  const offset = (day: Day) => Math.min(100, Math.max(0, ((day - first) / DAYS) * 100));
  const labelled = Array.from({ length: DAYS / DAYS_PER_LABEL }, (_, index) => first + index * DAYS_PER_LABEL);

  return (
    <>
      <Note>
        {t(inView.length > MOST_ROWS ? 'gantt.first' : 'gantt.summary', {
          shown: MOST_ROWS,
          count: inView.length,
          date,
        })}
      </Note>
      <div className={styles.chart}>
        <div className={styles.scale} aria-hidden>
          {labelled.map((day) => (
            <span key={day}>{format.date(toIsoDate(day), 'short')}</span>
          ))}
        </div>
        <ul>
          {inView.slice(0, MOST_ROWS).map((item) => {
            const { start, end } = barSpan(item, timeline.calendar);
            const isCritical = critical.has(item.id);
            const dates = format.dateRange(item.startDate, item.endDate, 'short');
            const words = [item.title, dates, ...(isCritical ? [t('cards.critical-path')] : [])].join(', ');
            return (
              <li key={item.id}>
                <Link to={`/schedule/items/${item.id}`} className={styles.row} aria-label={words} title={words}>
                  <span className={styles.name}>
                    <span>{item.title}</span>
                    {isCritical && <CriticalIcon />}
                  </span>
                  <span className={styles.track}>
                    <i
                      className={styles.bar}
                      data-critical={isCritical}
                      data-status={item.status}
                      style={{ left: `${offset(start)}%`, right: `${100 - offset(end)}%` }}
                    />
                    {today >= first && <i className={styles.today} style={{ left: `${offset(today + 0.5)}%` }} />}
                  </span>
                </Link>
              </li>
            );
          })}
        </ul>
      </div>
    </>
  );
}
