import type { Timeline } from '@cornerstone/contracts';
import { useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useDaysOff } from '@/features/gantt';
import { useFormat } from '@/lib';
import { startOfMonth, startOfWeek, toDay, toIsoDate, type Day } from '@/lib/days';
import { Dialog } from '@/ui';
import { entriesOf, keyOf, overlaps, type Entry } from '../entries';
import { EntryRow } from '../EntryRow';
import styles from './month.module.css';
import { entriesOn, weeksOf } from './monthGrid';
import { useDayFocus } from './useDayFocus';
import { useMonth } from './useMonth';
import { Week, WEEKDAYS } from './Week';

/** Work, milestones and deliveries on a wall calendar. A day opens the list of all that falls on it. */
export function MonthView({ timeline }: { timeline: Timeline }) {
  const { t } = useTranslation('agenda');
  const format = useFormat();
  const [month, showMonthOf] = useMonth(timeline.today);
  const today = toDay(timeline.today);
  const entries = useMemo(() => entriesOf(timeline), [timeline]);
  const dayOff = useDaysOff(timeline.calendar, startOfWeek(month), startOfWeek(startOfMonth(month, 1)) + 6);
  const focus = useDayFocus(month, today, showMonthOf);
  const [openDay, setOpenDay] = useState<Day>();

  return (
    <div role="group" aria-label={format.date(toIsoDate(month), 'month')} className={styles.month}>
      <div className={styles.weekdays} aria-hidden>
        <span>{t('month.weekShort')}</span>
        {WEEKDAYS.map((column) => (
          <span key={column}>{format.date(toIsoDate(startOfWeek(month) + column), { weekday: 'short' })}</span>
        ))}
      </div>
      {weeksOf(month).map((week) => (
        <Week
          key={week.first}
          week={week}
          month={month}
          today={today}
          entries={entries.filter((entry) => overlaps(entry, week))}
          dayOff={dayOff}
          focus={focus}
          onOpen={setOpenDay}
        />
      ))}
      {openDay !== undefined && (
        <DayDialog
          day={openDay}
          note={dayOff(openDay) === '' ? t('month.dayOff') : dayOff(openDay)}
          entries={entriesOn(entries, openDay)}
          onClose={() => setOpenDay(undefined)}
        />
      )}
    </div>
  );
}

function DayDialog({
  day,
  note,
  entries,
  onClose,
}: {
  day: Day;
  note?: string;
  entries: Entry[];
  onClose: () => void;
}) {
  const { t } = useTranslation('agenda');
  const format = useFormat();
  return (
    <Dialog title={format.date(toIsoDate(day), { dateStyle: 'full' })} onClose={onClose}>
      {note && <p className={styles.note}>{note}</p>}
      {entries.length === 0 ? (
        <p>{t('month.nothing')}</p>
      ) : (
        <ul>
          {entries.map((entry) => (
            <EntryRow key={keyOf(entry)} entry={entry} onOpen={onClose} />
          ))}
        </ul>
      )}
    </Dialog>
  );
}
