import type { HouseholdItem, PredecessorId } from '@cornerstone/contracts';
import { Diamond, Hammer } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { StatusIcon, useTimeline } from '@/features/workitems';
import { useFormat } from '@/lib';
import { RecordLinks } from '@/ui';
import { usePurchaseChanges } from './api';

// One picker offers work and milestones, whose ids may be alike.
const MILESTONE = 'milestone:';
const keyOf = ({ predecessorType, predecessorId }: PredecessorId) =>
  predecessorType === 'milestone' ? MILESTONE + predecessorId : predecessorId;
const fromKey = (key: string): PredecessorId =>
  key.startsWith(MILESTONE)
    ? { predecessorType: 'milestone', predecessorId: key.slice(MILESTONE.length) }
    : { predecessorType: 'work_item', predecessorId: key };

/** The work and the milestones before which a purchase cannot be delivered. */
export function WaitsFor({ item }: { item: HouseholdItem }) {
  const { t } = useTranslation('purchases');
  const format = useFormat();
  const { link, unlink } = usePurchaseChanges();
  const { milestones = [], workItems = [] } = useTimeline().data ?? {};
  const options = [
    ...milestones.map(({ id, title, completedOn, projectedDate, targetDate }) => ({
      id: `${MILESTONE}${id}`,
      label: title,
      description: format.date(completedOn ?? projectedDate ?? targetDate),
      icon: Diamond,
    })),
    ...workItems.map(({ id, title, endDate }) => ({
      id,
      label: title,
      description: format.date(endDate),
      icon: Hammer,
    })),
  ];
  const linkedKeys = item.dependencies.map(keyOf);

  return (
    <RecordLinks
      title={t('waitsFor.title')}
      records={item.dependencies.map((dependency) => {
        const { id, title, status } = dependency.predecessor;
        const key = keyOf(dependency);
        return {
          id: key,
          name: title,
          to: `/schedule/${status ? 'items' : 'milestones'}/${encodeURIComponent(id)}`,
          icon: status ? <StatusIcon status={status} /> : <Diamond />,
          // The link itself names a milestone's target, but the delivery follows its expected date.
          detail: options.find((option) => option.id === key)?.description,
        };
      })}
      editing={{
        label: t('waitsFor.add'),
        choices: { options: options.filter(({ id }) => !linkedKeys.includes(id)) },
        link: (key) => link(item.id, fromKey(key)),
        unlink: (key) => unlink(item.id, fromKey(key)),
      }}
    />
  );
}
