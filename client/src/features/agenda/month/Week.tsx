import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { DayOff } from '@/features/gantt';
import { CriticalIcon } from '@/features/workitems';
import { useFormat, useIsPhone } from '@/lib';
import { startOfMonth, toIsoDate, toUtcDate, weekNumber, type Day } from '@/lib/days';
import { isCritical, keyOf, type Days, type Entry } from '../entries';
import { EntryIcon } from '../EntryRow';
import { useEntryHref, useFormatDays } from '../hooks';
import styles from './month.module.css';
import { barsOf, entriesOn, type Bar } from './monthGrid';
import type { DayFocus } from './useDayFocus';

export const WEEKDAYS = [0, 1, 2, 3, 4, 5, 6];

const LANES = { phone: 4, desk: 6 };
/** The grid's lines count from 1, and its first column and row hold the week's and the days' numbers. */
const GRID_OFFSET = 2;

interface Props {
  week: Days;
  month: Day;
  today: Day;
  /** Those that touch the week. */
  entries: Entry[];
  dayOff: DayOff;
  focus: DayFocus;
  onOpen: (day: Day) => void;
}

export function Week({ week, month, today, entries, dayOff, focus, onOpen }: Props) {
  const { t } = useTranslation('agenda');
  const format = useFormat();
  const bars = barsOf(entries, week, useIsPhone() ? LANES.phone : LANES.desk);
  const drawn = bars.map((bar) => bar.entry);
  const laneCount = Math.max(1, ...bars.map(({ lane }) => lane + 1));

  return (
    <div
      role="group"
      aria-label={t('month.week', { number: weekNumber(week.first) })}
      className={styles.week}
      style={{ gridTemplateRows: `var(--head) repeat(${laneCount}, var(--lane)) minmax(var(--last-row, 2px), 1fr)` }}
    >
      <span className={styles.weekNumber} aria-hidden>
        {weekNumber(week.first)}
      </span>
      {WEEKDAYS.map((column) => {
        const day = week.first + column;
        const name = dayOff(day);
        const count = entriesOn(entries, day).length;
        const hidden = count - entriesOn(drawn, day).length;
        const words = [
          format.date(toIsoDate(day), { dateStyle: 'full' }),
          name === '' ? t('month.dayOff') : name,
          t('month.entries', { count }),
        ];
        return (
          <div
            key={day}
            className={styles.day}
            style={{ gridColumn: column + GRID_OFFSET }}
            data-off={name !== undefined || undefined}
            data-outside={startOfMonth(day) !== month || undefined}
          >
            <button
              type="button"
              {...focus(day)}
              aria-label={words.filter(Boolean).join(', ')}
              aria-current={day === today ? 'date' : undefined}
              title={name}
              onClick={() => onOpen(day)}
            >
              <span className={styles.number}>{toUtcDate(day).getUTCDate()}</span>
              {name && <span className={styles.holiday}>{name}</span>}
            </button>
            {hidden > 0 && (
              <span className={styles.more} aria-hidden>
                +{hidden}
              </span>
            )}
          </div>
        );
      })}
      {bars.map((bar) => (
        <EntryBar key={keyOf(bar.entry)} bar={bar} week={week} />
      ))}
    </div>
  );
}

/** A shortcut for the mouse. Fingers and keys reach the same links through the day's list. */
function EntryBar({ bar: { entry, firstColumn, lastColumn, lane }, week }: { bar: Bar; week: Days }) {
  const hrefOf = useEntryHref();
  const formatDays = useFormatDays();
  const isPhone = useIsPhone();
  const looks = {
    className: styles.bar,
    style: {
      gridColumn: `${firstColumn + GRID_OFFSET} / ${lastColumn + GRID_OFFSET + 1}`,
      gridRow: lane + GRID_OFFSET,
    },
    'data-kind': entry.kind,
    'data-done': entry.isDone || undefined,
    'data-critical': isCritical(entry) || undefined,
    'data-from-before': entry.first < week.first || undefined,
    'data-goes-on': entry.last > week.last || undefined,
  };
  const content = (
    <>
      {(entry.kind !== 'work' || entry.isDone) && <EntryIcon entry={entry} />}
      {isCritical(entry) && !isPhone && <CriticalIcon />}
      <span>{entry.title}</span>
    </>
  );
  return isPhone ? (
    <span {...looks} aria-hidden>
      {content}
    </span>
  ) : (
    <Link {...looks} to={hrefOf(entry)} tabIndex={-1} title={`${entry.title}\n${formatDays(entry)}`}>
      {content}
    </Link>
  );
}
