import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { toIsoDate, toUtcDate, weekday, weekNumber, type Day } from '@/lib/days';
import type { Box, Layout } from './model/layout';
import { headerUnits, periodsBetween, type Unit } from './model/periods';
import styles from './TimeHeader.module.css';

/** Below these widths in pixels, a week drops its date and a month shrinks to its initial. */
const ROOM_FOR = { weekWithDate: 88, shortMonth: 34 };
const SATURDAY = 5;

/** Two tiers of dates. It is HTML, since only that lets a month's name stick to the edge of the view. */
export function TimeHeader({ layout: { scale }, area, today }: { layout: Layout; area: Box; today: Day }) {
  const { t } = useTranslation('gantt');
  const format = useFormat();
  const { major, minor } = headerUnits(scale);

  function label(unit: Unit, day: Day) {
    const date = toIsoDate(day);
    switch (unit) {
      case 'day':
        return toUtcDate(day).getUTCDate();
      case 'week':
        return (
          <>
            {t('week', { number: weekNumber(day) })}
            {scale.dayWidth * 7 >= ROOM_FOR.weekWithDate && (
              <small>{format.date(date, { day: 'numeric', month: 'numeric' })}</small>
            )}
          </>
        );
      case 'month':
        if (unit === major) return format.date(date, 'month');
        return format.date(date, { month: scale.dayWidth * 28 >= ROOM_FOR.shortMonth ? 'short' : 'narrow' });
      case 'year':
      case 'decade':
        return toUtcDate(day).getUTCFullYear();
    }
  }

  // On paper nothing sticks, so a year that began before the chart must begin with it to be named.
  const leftOf = (unit: Unit, start: Day) => (unit === major ? Math.max(scale.x(start), 0) : scale.x(start));
  const tier = (unit: Unit) =>
    periodsBetween(scale, unit, area.left, area.right).map(({ start, end }) => (
      <div
        key={start}
        className={styles.period}
        data-unit={unit}
        data-current={(start <= today && today < end) || undefined}
        data-weekend={(unit === 'day' && weekday(start) >= SATURDAY) || undefined}
        style={{ left: leftOf(unit, start), width: scale.x(end) - leftOf(unit, start) }}
      >
        <span>{label(unit, start)}</span>
      </div>
    ));

  return (
    <div className={styles.header} aria-hidden>
      <div className={styles.major}>{tier(major)}</div>
      <div className={styles.minor}>{tier(minor)}</div>
      <div className={styles.today} style={{ left: scale.x(today + 0.5) }} />
    </div>
  );
}
