import type { WorkItem } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Disclosure, InlineNumber, Row } from '@/ui';
import { usePlanChanges } from '../api';
import { MAX_DAYS } from '../fields';

/** For the forecast alone: it moves no date, and means nothing without a duration or once the work is done. */
export function DurationRange({ item }: { item: WorkItem }) {
  const { t } = useTranslation('workitems');
  const { update } = usePlanChanges();
  if (item.durationDays === null || item.status === 'completed') return null;

  const field = (name: 'optimisticDays' | 'pessimisticDays') => (
    <InlineNumber
      label={t(`fields.${name}`)}
      placeholder={t('panel.usualRange')}
      min={0}
      max={MAX_DAYS}
      value={item[name]}
      onSave={(days) => update(item.id, { [name]: days })}
    />
  );
  return (
    <Disclosure
      title={t('panel.range')}
      defaultExpanded={item.optimisticDays !== null || item.pessimisticDays !== null}
    >
      <Row equal gap={3} align="start">
        {field('optimisticDays')}
        {field('pessimisticDays')}
      </Row>
    </Disclosure>
  );
}
