import type { Timeline, TimelineItem, WorkItemPatch } from '@cornerstone/contracts';
import { Check, Play } from 'lucide-react';
import { useId, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { DayOff } from '@/features/gantt';
import { usePlanChanges } from '@/features/workitems';
import { useFormat, useGuarded } from '@/lib';
import { toDay, toIsoDate, type Day } from '@/lib/days';
import { Button, DateField, Dialog, Form, SubmitButton } from '@/ui';
import { daysWorked } from '../entries';
import { useFormatDays } from '../hooks';
import { delaysOf, type Delay, type Edge } from './delays';
import styles from './NewsDialog.module.css';

const USUAL_DELAYS: Delay[] = [
  { count: 1, unit: 'days' },
  { count: 2, unit: 'days' },
  { count: 1, unit: 'weeks' },
  { count: 2, unit: 'weeks' },
];

interface Props {
  item: TimelineItem;
  timeline: Timeline;
  dayOff: DayOff;
  onClose: () => void;
}

/** Takes down, in one tap, what a vendor has just said on the phone. */
export function NewsDialog({ item, timeline, dayOff, onClose }: Props) {
  const { t } = useTranslation('agenda');
  const formatDays = useFormatDays();
  const { update } = usePlanChanges();
  const delays = delaysOf(item, timeline, (day) => dayOff(day) !== undefined);
  const hasStarted = item.status !== 'not_started' || item.actualStartDate !== null;
  const hasEnd = item.durationDays !== 0 && item.actualEndDate === null;
  const openEdge = hasStarted ? 'end' : 'start';

  const [save] = useGuarded(async (patch: WorkItemPatch, remark?: string) => {
    await update(item.id, patch, remark);
    onClose();
  });

  return (
    <Dialog title={item.title} onClose={onClose}>
      <p className={styles.planned}>{formatDays(daysWorked(item.startDate, item.endDate, timeline.calendar))}</p>
      <div className={styles.choices}>
        {item.status === 'not_started' && (
          <Button
            icon={Play}
            onPress={() => save({ status: 'in_progress' }, t('news.hasStarted', { title: item.title }))}
          >
            {t('news.started')}
          </Button>
        )}
        <Button icon={Check} onPress={() => save({ status: 'completed' }, t('news.isDone', { title: item.title }))}>
          {t('news.done')}
        </Button>
      </div>
      {!hasStarted && <LaterBy edge="start" onChoose={(delay) => save(delays.by('start', delay))} />}
      {hasEnd && <LaterBy edge="end" onChoose={(delay) => save(delays.by('end', delay))} />}
      {(hasEnd || !hasStarted) && (
        <LaterOn edge={openEdge} planned={delays.days[openEdge]} onChoose={(day) => save(delays.to(openEdge, day))} />
      )}
    </Dialog>
  );
}

function LaterBy({ edge, onChoose }: { edge: Edge; onChoose: (delay: Delay) => unknown }) {
  const { t } = useTranslation('agenda');
  const id = useId();
  return (
    <div role="group" aria-labelledby={id}>
      <p id={id} className={styles.label}>
        {t(`news.laterBy.${edge}`)}
      </p>
      <div className={styles.choices}>
        {USUAL_DELAYS.map(({ count, unit }) => (
          <Button key={`${count} ${unit}`} onPress={() => onChoose({ count, unit })}>
            {t(`news.${unit}`, { count })}
          </Button>
        ))}
      </div>
    </div>
  );
}

function LaterOn({ edge, planned, onChoose }: { edge: Edge; planned: Day; onChoose: (day: Day) => unknown }) {
  const { t } = useTranslation('agenda');
  const format = useFormat();
  const [date, setDate] = useState<string | null>(null);
  const [refused, setRefused] = useState<string>();

  function submit() {
    if (date === null) return;
    if (toDay(date) > planned) return onChoose(toDay(date));
    setRefused(date);
  }

  return (
    <Form className={styles.other} onSubmit={submit}>
      <DateField
        name={edge === 'start' ? 'startAfter' : 'durationDays'}
        label={t(`news.laterOn.${edge}`)}
        isRequired
        value={date}
        onChange={setDate}
        error={date === refused ? t('news.notLater', { date: format.date(toIsoDate(planned)) }) : undefined}
      />
      <SubmitButton variant="secondary">{t('news.move')}</SubmitButton>
    </Form>
  );
}
