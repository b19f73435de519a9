import type { TimelineMilestone } from '@cornerstone/contracts';
import { Diamond } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Disclosure, RecordLinks, useIsReadOnly } from '@/ui';
import { useTimeline } from '../api';
import { useMilestoneLinks, type MilestoneRole } from '../useMilestoneLinks';
import { milestonesAwaitedBy, purchasesWaitingFor } from './waiting';
import { WaitingPurchases } from './WaitingPurchases';

/** The milestones and purchases that a work item has to do with. */
export function Related({ itemId }: { itemId: string }) {
  const { t } = useTranslation('workitems');
  const { data: timeline } = useTimeline();
  const isReadOnly = useIsReadOnly();
  if (!timeline) return null;

  const predecessor = { predecessorType: 'work_item', predecessorId: itemId } as const;
  const linked = timeline.milestones.filter(({ workItemIds }) => workItemIds.includes(itemId));
  const required = milestonesAwaitedBy(timeline, itemId);
  const others = timeline.milestones.filter(
    (milestone) => !linked.includes(milestone) && !required.includes(milestone),
  );
  const count = linked.length + required.length + purchasesWaitingFor(timeline, predecessor).length;
  if (isReadOnly && count === 0) return null;

  return (
    // A milestone that holds the start must not be hidden.
    <Disclosure
      title={count > 0 ? t('related.counted', { count }) : t('related.title')}
      defaultExpanded={required.length > 0}
    >
      <Milestones itemId={itemId} kind="linked" milestones={linked} others={others} />
      <Milestones itemId={itemId} kind="required" milestones={required} others={others} />
      <WaitingPurchases {...predecessor} />
    </Disclosure>
  );
}

interface MilestonesProps {
  itemId: string;
  kind: MilestoneRole;
  milestones: TimelineMilestone[];
  others: TimelineMilestone[];
}

function Milestones({ itemId, kind, milestones, others }: MilestonesProps) {
  const { t } = useTranslation('workitems');
  const format = useFormat();
  const { link, unlink } = useMilestoneLinks(kind);
  const dateOf = ({ completedOn, projectedDate, targetDate }: TimelineMilestone) =>
    format.date(completedOn ?? projectedDate ?? targetDate);
  return (
    <RecordLinks
      title={t(`related.${kind}.title`)}
      records={milestones.map((milestone) => ({
        id: String(milestone.id),
        name: milestone.title,
        to: `/schedule/milestones/${milestone.id}`,
        icon: <Diamond />,
        detail: dateOf(milestone),
      }))}
      editing={{
        label: t(`related.${kind}.add`),
        choices: {
          options: others.map((other) => ({ id: String(other.id), label: other.title, description: dateOf(other) })),
        },
        link: (id) => link(itemId, Number(id)),
        unlink: (id) => unlink(itemId, Number(id)),
      }}
    />
  );
}
