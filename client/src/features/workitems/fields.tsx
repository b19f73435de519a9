import type { WorkItem, WorkSummary } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { InlineNumber, InlineSelect, InlineText } from '@/ui';
import { usePlanChanges } from './api';
import { STATUSES } from './status';

export const MAX_DAYS = 36_500;

/** The fields that both the table and the panel edit. */
interface Props {
  item: WorkItem | WorkSummary;
  cell?: boolean;
}

/** In the table, a field's name must also tell its row. */
function useField(name: 'title' | 'status' | 'duration', { item, cell }: Props) {
  const { t } = useTranslation('workitems');
  const label = t(`fields.${name}`);
  return { cell, label: cell ? `${label}: ${item.title}` : label };
}

export function TitleField(props: Props) {
  const { update } = usePlanChanges();
  const { id, title } = props.item;
  return (
    <InlineText {...useField('title', props)} isRequired value={title} onSave={(title) => update(id, { title })} />
  );
}

export function StatusField(props: Props) {
  const { t } = useTranslation('workitems');
  const { update } = usePlanChanges();
  return (
    <InlineSelect
      {...useField('status', props)}
      options={STATUSES.map((id) => ({ id, label: t(`status.${id}`) }))}
      value={props.item.status}
      onSave={(status) => update(props.item.id, { status })}
    />
  );
}

export function DurationField(props: Props) {
  const { update } = usePlanChanges();
  return (
    <InlineNumber
      {...useField('duration', props)}
      min={0}
      max={MAX_DAYS}
      placeholder="–"
      value={props.item.durationDays}
      onSave={(durationDays) => update(props.item.id, { durationDays })}
    />
  );
}
