import { Diamond } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useFormat, useRecordRoute } from '@/lib';
import { Badge, InlineCheckbox, InlineDate, InlineText } from '@/ui';
import { CompactRow, OpenLink, type Column } from '@/ui/table';
import { useMilestoneChanges, type MilestoneRow } from './api';
import { useStanding } from './standing';

export const MILESTONES_PATH = '/schedule/milestones';

export function useColumns(): Column<MilestoneRow>[] {
  const { t } = useTranslation(['milestones', 'common']);
  const format = useFormat();
  const standing = useStanding();
  const { update } = useMilestoneChanges();
  const { hrefOf } = useRecordRoute(MILESTONES_PATH);

  return [
    {
      id: 'title',
      header: t('fields.title'),
      sortable: true,
      editable: true,
      cell: ({ id, title }) => (
        <InlineText
          cell
          isRequired
          label={`${t('fields.title')}: ${title}`}
          value={title}
          onSave={(title) => update(id, { title })}
        />
      ),
    },
    {
      id: 'target',
      header: t('fields.target'),
      width: '10rem',
      sortable: true,
      editable: true,
      cell: ({ id, title, targetDate }) => (
        <InlineDate
          cell
          isRequired
          label={`${t('fields.target')}: ${title}`}
          value={targetDate}
          onSave={(targetDate) => update(id, { targetDate })}
        />
      ),
    },
    {
      id: 'expected',
      header: t('fields.expected'),
      width: '8rem',
      sortable: true,
      optional: true,
      cell: ({ completedOn, projectedDate }) => {
        const date = completedOn ?? projectedDate;
        return date && format.date(date);
      },
    },
    {
      id: 'standing',
      header: t('fields.standing'),
      width: '12.5rem',
      cell: (milestone) => <Badge tone={standing(milestone).tone}>{standing(milestone).words}</Badge>,
    },
    {
      id: 'work',
      header: t('linked.title'),
      width: '10rem',
      align: 'end',
      hidden: true,
      optional: true,
      cell: ({ workItemCount }) => format.number(workItemCount),
    },
    {
      id: 'reached',
      header: t('fields.reached'),
      width: '5.5rem',
      optional: true,
      cell: ({ id, title, isCompleted }) => (
        <InlineCheckbox
          hideLabel
          label={`${t('fields.reached')}: ${title}`}
          value={isCompleted}
          onSave={(isCompleted) => update(id, { isCompleted })}
        />
      ),
    },
    {
      id: 'open',
      header: t('common:list.details'),
      width: '3rem',
      hideHeader: true,
      cell: ({ id, title }) => <OpenLink to={hrefOf(id)} name={title} />,
    },
  ];
}

export function CompactMilestone({ milestone }: { milestone: MilestoneRow }) {
  const format = useFormat();
  const { words, tone, isLate } = useStanding()(milestone);
  const target = format.date(milestone.targetDate);
  return (
    <CompactRow
      to={useRecordRoute(MILESTONES_PATH).hrefOf(milestone.id)}
      icon={<Diamond fill={milestone.isCompleted ? 'currentColor' : 'none'} />}
      title={milestone.title}
      detail={isLate ? target : `${target} · ${words}`}
      trailing={isLate && <Badge tone={tone}>{words}</Badge>}
    />
  );
}
