import type { Timeline } from '@cornerstone/contracts';
import { CalendarCheck, CalendarClock } from 'lucide-react';
import { useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useDaysOff } from '@/features/gantt';
import { serverReachable, useFormat, useIsPhone } from '@/lib';
import { startOfYear, toDay, toIsoDate } from '@/lib/days';
import { Button, EmptyState, IconButton, Loading, useIsReadOnly } from '@/ui';
import { useSuppliers } from '../api';
import { entriesOf, keyOf } from '../entries';
import { EntryRow } from '../EntryRow';
import styles from '../lists.module.css';
import { groupByParty } from '../parties';
import { PartySection } from '../PartySection';
import { NewsDialog } from './NewsDialog';

const DAYS_AHEAD = 21;

/** Who is due on site in the next three weeks, and how to reach them. */
export function NextWeeks({ timeline }: { timeline: Timeline }) {
  const { t } = useTranslation('agenda');
  const format = useFormat();
  const open = useMemo(
    () => entriesOf(timeline).filter(({ kind, isDone }) => kind !== 'milestone' && !isDone),
    [timeline],
  );
  const today = toDay(timeline.today);
  const due = open.filter(({ first }) => first < today + DAYS_AHEAD);
  const suppliers = useSuppliers(due.some(({ kind }) => kind === 'delivery'));
  const [newsId, setNewsId] = useState<string>();
  const newsItem = timeline.workItems.find(({ id }) => id === newsId);
  const [next] = open;
  // Asked for here, so that the holidays are known by the time a delay is counted.
  const dayOff = useDaysOff(timeline.calendar, Math.min(today, next?.first ?? today), startOfYear(today, 2));
  const isReachable = serverReachable.useValue();

  if (suppliers.isLoading && isReachable) return <Loading />;
  return (
    <div className={styles.parties}>
      {due.length === 0 && (
        <EmptyState icon={CalendarCheck} title={t('weeks.empty')}>
          {next && t('weeks.next', { title: next.title, date: format.date(toIsoDate(next.first), 'long') })}
        </EmptyState>
      )}
      {groupByParty(due, suppliers.data).map(({ party, entries }) => (
        <PartySection key={party.id} party={party} level={2}>
          {entries.map((entry) => (
            <EntryRow
              key={keyOf(entry)}
              entry={entry}
              action={entry.kind === 'work' && <NewsButton title={entry.title} onPress={() => setNewsId(entry.id)} />}
            />
          ))}
        </PartySection>
      ))}
      {newsItem && (
        <NewsDialog item={newsItem} timeline={timeline} dayOff={dayOff} onClose={() => setNewsId(undefined)} />
      )}
    </div>
  );
}

function NewsButton({ title, onPress }: { title: string; onPress: () => void }) {
  const { t } = useTranslation('agenda');
  const label = t('news.openFor', { title });
  const isPhone = useIsPhone();
  if (useIsReadOnly()) return null;
  return isPhone ? (
    <IconButton variant="secondary" icon={CalendarClock} label={label} onPress={onPress} />
  ) : (
    <Button variant="ghost" size="sm" icon={CalendarClock} aria-label={label} onPress={onPress}>
      {t('news.open')}
    </Button>
  );
}
