import type { WorkItem } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Disclosure, InlineDate, Row, Stack, toast } from '@/ui';
import { usePlanChanges } from '../api';
import { endPatch, startFixedBy, startPatch } from './datePatches';

/** The scheduler has the last word on both dates. When it overrules the user, it says why. */
export function PlannedDates({ item }: { item: WorkItem }) {
  const { t } = useTranslation('workitems');
  const format = useFormat();
  const { update } = usePlanChanges();
  const fixedBy = startFixedBy(item);

  async function saveStart(date: string) {
    const { startDate, startAfter } = await update(item.id, startPatch(item, date));
    if (startDate === date) return;
    toast.show(
      startDate === startAfter ? t('panel.heldByLimit', { date: format.date(startAfter) }) : t('panel.notInThePast'),
    );
  }

  async function saveEnd(date: string) {
    const { endDate, status } = await update(item.id, endPatch(item, date));
    if (endDate !== date && status === 'in_progress') toast.show(t('panel.stillRunning'));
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
  const field = (name: 'startAfter' | 'startBefore' | 'actualStartDate' | 'actualEndDate') => (
    <InlineDate label={t(`fields.${name}`)} value={item[name]} onSave={(date) => update(item.id, { [name]: date })} />
  );

  return (
    // A limit that holds the dates above must not be hidden.
    <Disclosure title={t('panel.moreDates')} defaultExpanded={item.startAfter !== null || item.startBefore !== null}>
      <Stack gap={3}>
        <Row equal gap={3} align="start">
          {field('startAfter')}
          {field('startBefore')}
        </Row>
        <Row equal gap={3} align="start">
          {field('actualStartDate')}
          {field('actualEndDate')}
        </Row>
      </Stack>
    </Disclosure>
  );
}
