import type { WorkItem } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { today, useFormat } from '@/lib';
import { Disclosure, InlineCheckbox, InlineDate, Row, Stack, toast } from '@/ui';
import { usePlanChanges, useTimeline } from '../api';
import { endPatch, startFixedBy, startPatch } from './datePatches';
import { milestonesAwaitedBy } from './waiting';

/** The scheduler has the last word on both dates. When it overrules the user, it says why. */
export function PlannedDates({ item }: { item: WorkItem }) {
  const { t } = useTranslation('workitems');
  const format = useFormat();
  const { update } = usePlanChanges();
  const { data: timeline } = useTimeline();
  const fixedBy = startFixedBy(item, milestonesAwaitedBy(timeline, item.id).length > 0);
  const isPast = (date: string) => date < (timeline?.today ?? today());

  async function saveStart(date: string) {
    const { startDate, startAfter } = await update(item.id, startPatch(item, date));
    if (startDate === date) return;
    if (startAfter && date < startAfter) toast.show(t('panel.heldByLimit', { date: format.date(startAfter) }));
    else if (isPast(date)) toast.show(t('panel.notInThePast'));
    else toast.show(t('panel.startsOnWorkday', { date: format.date(startDate, 'weekday') }));
  }

  async function saveEnd(date: string) {
    const { endDate, status } = await update(item.id, await endPatch(item, date));
    if (endDate === date) return;
    if (status === 'in_progress' && isPast(date)) toast.show(t('panel.stillRunning'));
    else toast.show(t('panel.endsOn', { date: format.date(endDate, 'weekday') }));
  }

  return (
    <Row equal gap={3} align="start">
      <InlineDate
        label={t('fields.start')}
        description={fixedBy && t(`panel.startFixedBy.${fixedBy}`)}
        isRequired
        isDisabled={fixedBy !== undefined}
        value={item.startDate}
        onSave={saveStart}
      />
      <InlineDate label={t('fields.end')} isRequired value={item.endDate} onSave={saveEnd} />
    </Row>
  );
}

export function MoreDates({ item }: { item: WorkItem }) {
  const { t } = useTranslation('workitems');
  const { update } = usePlanChanges();
  const hasCalendar = Boolean(useTimeline().data?.calendar);
  const field = (name: 'startAfter' | 'startBefore' | 'actualStartDate' | 'actualEndDate') => (
    <InlineDate label={t(`fields.${name}`)} value={item[name]} onSave={(date) => update(item.id, { [name]: date })} />
  );

  return (
    // A limit that holds the dates above must not be hidden.
    <Disclosure
      title={t('panel.moreDates')}
      defaultExpanded={item.startAfter !== null || item.startBefore !== null || item.elapsed}
    >
      <Stack gap={3}>
        <Row equal gap={3} align="start">
          {field('startAfter')}
          {field('startBefore')}
        </Row>
        <Row equal gap={3} align="start">
          {field('actualStartDate')}
          {field('actualEndDate')}
        </Row>
        {hasCalendar && (
          <InlineCheckbox
            label={t('fields.elapsed')}
            value={item.elapsed}
            onSave={(elapsed) => update(item.id, { elapsed })}
          />
        )}
      </Stack>
    </Disclosure>
  );
}
