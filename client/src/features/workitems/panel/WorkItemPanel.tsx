import type { WorkItem } from '@cornerstone/contracts';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { DocumentSection } from '@/features/documents';
import { RecordPanel } from '@/features/history';
import { InlineText, Row, Stack } from '@/ui';
import { usePlanChanges, useWorkItem } from '../api';
import { DurationField, StatusField, TitleField } from '../fields';
import { usePanelRoute } from '../usePanelRoute';
import { MoreDates, PlannedDates } from './Dates';
import { Dependencies } from './Dependencies';
import { DurationRange } from './DurationRange';
import { Notes } from './Notes';
import { Outlook } from './Outlook';
import { Placement } from './Placement';
import { Related } from './Related';
import { Subtasks } from './Subtasks';

interface Props {
  /** The sections of features that build on work items. */
  children?: (item: WorkItem) => ReactNode;
}

/** The details of the work item that the address names. */
export function WorkItemPanel({ children }: Props) {
  const { openId, close } = usePanelRoute();
  return (
    openId && (
      <Panel key={openId} id={openId} onClose={close}>
        {children}
      </Panel>
    )
  );
}

function Panel({ id, onClose, children }: Props & { id: string; onClose: () => void }) {
  const { t } = useTranslation('workitems');
  const query = useWorkItem(id);
  const { remove } = usePlanChanges();
  return (
    <RecordPanel
      entityType="work_item"
      entityId={id}
      query={query}
      nameOf={({ title }) => title}
      kind={t('item')}
      deleteLabel={t('delete.action')}
      onDelete={() => remove(id)}
      onClose={onClose}
    >
      {(item) => <Sections item={item}>{children?.(item)}</Sections>}
    </RecordPanel>
  );
}

function Sections({ item, children }: { item: WorkItem; children: ReactNode }) {
  const { t } = useTranslation('workitems');
  const { update } = usePlanChanges();
  return (
    <>
      <Stack gap={3}>
        <Outlook item={item} />
        <TitleField item={item} />
        <Row equal gap={3} align="start">
          <StatusField item={item} />
          <DurationField item={item} />
        </Row>
        <PlannedDates item={item} />
        <MoreDates item={item} />
        <DurationRange item={item} />
        <Placement item={item} />
      </Stack>
      <Dependencies item={item} side="predecessors" />
      <Dependencies item={item} side="successors" />
      {children}
      <Subtasks item={item} />
      <DocumentSection owner={{ entityType: 'work_item', entityId: item.id }} />
      <InlineText
        multiline
        label={t('fields.description')}
        placeholder={t('panel.descriptionPlaceholder')}
        value={item.description}
        onSave={(description) => update(item.id, { description })}
      />
      <Stack gap={3}>
        <Related itemId={item.id} />
        <Notes itemId={item.id} />
      </Stack>
    </>
  );
}
