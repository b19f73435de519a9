import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useAuth } from '@/features/account';
import { hasErrorCode } from '@/lib';
import { DeleteButton, QueryView, SidePanel } from '@/ui';
import type { Subject } from './api';
import { HistorySection } from './HistorySection';

interface Props<Shown> extends Subject {
  query: UseQueryResult<Shown>;
  nameOf: (record: Shown) => string;
  /** The title while the record loads, and once it is gone. */
  kind: string;
  deleteLabel: string;
  onDelete: (record: Shown) => Promise<unknown>;
  onClose: () => void;
  children: (record: Shown) => ReactNode;
}

/** The panel of a record that is fetched by itself. It ends with the history, and lets an admin delete the record. */
export function RecordPanel<Shown>(props: Props<Shown>) {
  const { entityType, entityId, query, nameOf, kind, deleteLabel, onDelete, onClose, children } = props;
  const { isAdmin } = useAuth();
  const shown = hasErrorCode(query.error, 'NOT_FOUND') ? undefined : query.data;
  return (
    <SidePanel
      title={shown ? nameOf(shown) : kind}
      onClose={onClose}
      actions={
        isAdmin &&
        shown && (
          <DeleteButton
            label={deleteLabel}
            name={nameOf(shown)}
            recordId={entityId}
            onDelete={() => onDelete(shown).then(onClose)}
          />
        )
      }
    >
      <QueryView query={query}>
        {(record) => (
          <>
            {children(record)}
            <HistorySection entityType={entityType} entityId={entityId} />
          </>
        )}
      </QueryView>
    </SidePanel>
  );
}
