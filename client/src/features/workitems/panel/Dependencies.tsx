import type { Dependency, WorkItem, WorkSummary } from '@cornerstone/contracts';
import { Pencil, X } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Editing, IconButton, Section, toast, useIsReadOnly } from '@/ui';
import { usePlanChanges } from '../api';
import { StatusIcon } from '../icons';
import { usePanelRoute } from '../usePanelRoute';
import { LinkDialog } from './LinkDialog';
import { LinkSentence, type Side } from './LinkSentence';
import styles from './panel.module.css';
import { WorkItemPicker } from './WorkItemPicker';

/** What an item waits for, or what waits for it. A new link is of the usual kind, and can then be changed. */
export function Dependencies({ item, side }: { item: WorkItem; side: Side }) {
  const { t } = useTranslation('workitems');
  const changes = usePlanChanges();
  const links = item.dependencies[side];
  const pairWith = (otherId: string) =>
    side === 'predecessors'
      ? { predecessorId: otherId, successorId: item.id }
      : { predecessorId: item.id, successorId: otherId };

  if (useIsReadOnly() && links.length === 0) return null;
  return (
    <Section level={3} title={t(`links.${side}.title`)}>
      <div className={styles.links}>
        {links.length > 0 && (
          <ul>
            {links.map(({ workItem: other, ...link }) => (
              <LinkRow key={other.id} side={side} other={other} link={{ ...link, ...pairWith(other.id) }} />
            ))}
          </ul>
        )}
        <Editing>
          <WorkItemPicker
            label={t(`links.${side}.add`)}
            excludedIds={[item.id, ...links.map(({ workItem }) => workItem.id)]}
            onPick={(id) =>
              changes.link({ ...pairWith(id), dependencyType: 'finish_to_start', leadLagDays: 0, lagElapsed: false })
            }
          />
        </Editing>
      </div>
    </Section>
  );
}

function LinkRow({ side, other, link }: { side: Side; other: WorkSummary; link: Dependency }) {
  const { t } = useTranslation('workitems');
  const changes = usePlanChanges();
  const { hrefOf } = usePanelRoute();
  const [isEditing, setEditing] = useState(false);
  const { title } = other;

  async function remove() {
    await changes.unlink(link);
    toast.undo(t('links.removed', { title }), () => changes.link(link));
  }

  return (
    <li className={styles.link}>
      <StatusIcon status={other.status} />
      <p>
        <LinkSentence side={side} link={link}>
          <Link to={hrefOf(other.id)}>{title}</Link>
        </LinkSentence>
      </p>
      <Editing>
        <IconButton size="sm" icon={Pencil} label={t('links.edit', { title })} onPress={() => setEditing(true)} />
        <IconButton size="sm" icon={X} label={t('links.remove', { title })} onPress={remove} />
      </Editing>
      {isEditing && <LinkDialog link={link} side={side} otherTitle={title} onClose={() => setEditing(false)} />}
    </li>
  );
}
