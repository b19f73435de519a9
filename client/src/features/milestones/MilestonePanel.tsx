import type { Milestone, MilestonePatch } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { RecordPanel } from '@/features/history';
import { StatusIcon, useMilestoneLinks, useTimeline, useWorkItemChoices, WaitingPurchases } from '@/features/workitems';
import { useFormat } from '@/lib';
import { Badge, InlineCheckbox, InlineDate, InlineText, RecordLinks, Row, Stack } from '@/ui';
import { useMilestone, useMilestoneChanges } from './api';
import { useStanding } from './standing';

export function MilestonePanel({ id, onClose }: { id: string; onClose: () => void }) {
  const { t } = useTranslation('milestones');
  const query = useMilestone(id);
  const { remove } = useMilestoneChanges();
  return (
    <RecordPanel
      entityType="milestone"
      entityId={id}
      query={query}
      nameOf={({ title }) => title}
      kind={t('item')}
      deleteLabel={t('delete.action')}
      onDelete={() => remove(id)}
      onClose={onClose}
    >
      {(milestone) => <Sections milestone={milestone} />}
    </RecordPanel>
  );
}

function Sections({ milestone }: { milestone: Milestone }) {
  const { t } = useTranslation('milestones');
  const format = useFormat();
  const { update } = useMilestoneChanges();
  const { tone, words } = useStanding()(milestone);
  const id = String(milestone.id);
  const save = (patch: MilestonePatch) => update(id, patch);
  const { isCompleted, projectedDate } = milestone;

  return (
    <>
      <Stack gap={3}>
        <Row>
          <Badge tone={tone}>{words}</Badge>
          {!isCompleted &&
            (projectedDate ? t('panel.expected', { date: format.date(projectedDate, 'long') }) : t('panel.unlinked'))}
        </Row>
        <InlineText isRequired label={t('fields.title')} value={milestone.title} onSave={(title) => save({ title })} />
        <Row equal gap={3} align="start">
          <InlineDate
            isRequired
            label={t('fields.target')}
            value={milestone.targetDate}
            onSave={(targetDate) => save({ targetDate })}
          />
          <InlineDate
            label={t('fields.reachedOn')}
            value={milestone.completedOn}
            onSave={(completedAt) => save({ completedAt })}
          />
        </Row>
        <InlineCheckbox
          label={t('fields.reached')}
          value={isCompleted}
          onSave={(isCompleted) => save({ isCompleted })}
        />
      </Stack>
      <Work milestone={milestone} kind="linked" />
      <Work milestone={milestone} kind="required" />
      <WaitingPurchases predecessorType="milestone" predecessorId={id} />
      <InlineText
        multiline
        label={t('fields.description')}
        value={milestone.description}
        onSave={(description) => save({ description })}
      />
    </>
  );
}

/** The work that contributes, with the day it ends, or the work that waits, with the day it starts. */
function Work({ milestone, kind }: { milestone: Milestone; kind: 'linked' | 'required' }) {
  const { t } = useTranslation('milestones');
  const format = useFormat();
  const { link, unlink } = useMilestoneLinks(kind);
  const { workItems, dependentWorkItems } = milestone;
  const choices = useWorkItemChoices([...workItems, ...dependentWorkItems].map(({ id }) => id));
  const plan = useTimeline().data?.workItems ?? [];
  const shown =
    kind === 'linked' ? workItems : plan.filter((item) => dependentWorkItems.some(({ id }) => id === item.id));

  return (
    <RecordLinks
      title={t(`${kind}.title`)}
      records={shown.map(({ id, title, status, startDate, endDate }) => ({
        id,
        name: title,
        to: `/schedule/items/${encodeURIComponent(id)}`,
        icon: <StatusIcon status={status} />,
        detail: t(`${kind}.date`, { date: format.date(kind === 'linked' ? endDate : startDate) }),
      }))}
      editing={{
        label: t(`${kind}.add`),
        choices,
        link: (id) => link(id, milestone.id),
        unlink: (id) => unlink(id, milestone.id),
      }}
    />
  );
}
