import type { WorkItemPatch, WorkSummary } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { useProjectChange, useRecordOptions } from '@/features/project';
import { api, unwrap } from '@/lib';
import { NONE, orNull, type Bulk } from '@/ui/table';
import { assigneeOf, assignmentPatch, useAssignees } from '../assignment';
import { STATUSES } from '../status';
import { usePhases } from '../usePhases';

const at = ({ id }: WorkSummary) => ({ params: { path: { id } } });
const patch = (item: WorkSummary, body: WorkItemPatch) =>
  unwrap(api.PATCH('/api/work-items/{id}', { ...at(item), body }));

/** A change of status fills in actual dates, which move the item: those have to be taken back too. */
const formerStatus = ({ status, startDate, endDate, actualStartDate, actualEndDate, durationDays }: WorkSummary) => ({
  status,
  startDate,
  actualStartDate,
  actualEndDate,
  ...(durationDays === null && { endDate }),
});

export function useWorkBulk(): Bulk<WorkSummary> {
  const { t } = useTranslation('workitems');
  const { isAdmin } = useAuth();
  const change = useProjectChange();
  const { areas } = useRecordOptions();
  const phases = usePhases();
  const assignees = useAssignees();

  return {
    nameOf: ({ title }) => title,
    refresh: () => change(Promise.resolve()),
    edits: [
      {
        label: t('fields.status'),
        options: STATUSES.map((id) => ({ id, label: t(`status.${id}`) })),
        apply: (item, id) => patch(item, { status: STATUSES.find((status) => status === id) }),
        revert: (item) => patch(item, formerStatus(item)),
      },
      {
        ...assignees,
        label: t('fields.assignee'),
        options: [...assignees.options, { id: NONE, label: t('none.assignee') }],
        apply: (item, id) => patch(item, assignmentPatch(id)),
        revert: (item) => patch(item, assignmentPatch(assigneeOf(item)?.id)),
      },
      {
        ...phases,
        label: t('fields.phase'),
        options: [...phases.options, { id: NONE, label: t('none.phase') }],
        apply: (item, id) => patch(item, { phase: orNull(id) }),
        revert: (item) => patch(item, { phase: item.phase }),
      },
      {
        label: t('fields.area'),
        options: [...areas, { id: NONE, label: t('none.area') }],
        apply: (item, id) => patch(item, { areaId: orNull(id) }),
        revert: (item) => patch(item, { areaId: item.area?.id ?? null }),
      },
    ],
    remove: isAdmin ? (item) => unwrap(api.DELETE('/api/work-items/{id}', at(item))) : undefined,
  };
}
