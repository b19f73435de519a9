import type { WorkItem } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { InlineAreaPicker } from '@/features/project';
import { InlinePicker, Row } from '@/ui';
import { usePlanChanges } from '../api';
import { assigneeOf, assignmentPatch, useAssignees } from '../assignment';
import { phaseOption, usePhases } from '../usePhases';

/** Who does the work, where, and in which phase. */
export function Placement({ item }: { item: WorkItem }) {
  const { t } = useTranslation('workitems');
  const { update } = usePlanChanges();
  const assignees = useAssignees();
  const phases = usePhases();
  return (
    <>
      <InlinePicker
        {...assignees}
        label={t('fields.assignee')}
        placeholder={t('panel.assigneePlaceholder')}
        value={assigneeOf(item)}
        onSave={(option) => update(item.id, assignmentPatch(option?.id))}
      />
      <Row equal gap={3} align="start">
        <InlinePicker
          {...phases}
          label={t('fields.phase')}
          value={item.phase === null ? null : phaseOption(item.phase)}
          onSave={(option) => update(item.id, { phase: option?.id ?? null })}
        />
        <InlineAreaPicker
          label={t('fields.area')}
          value={item.area}
          onSave={(area) => update(item.id, { areaId: area?.id ?? null })}
        />
      </Row>
    </>
  );
}
