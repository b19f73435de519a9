import type { DiaryEntry } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Dialog } from '@/ui';
import { useEntryChanges } from '../api';
import { withDetails } from '../metadata';
import { EntryForm } from './EntryForm';
import { useEntryDraft } from './useEntryDraft';

export function EditEntryDialog({ entry, onClose }: { entry: DiaryEntry; onClose: () => void }) {
  const { t } = useTranslation(['diary', 'common']);
  const { update } = useEntryChanges(entry.id);
  const draft = useEntryDraft(entry.id, entry);

  async function save() {
    const { entryDate, title, body, details } = draft.changes;
    if (Object.keys(draft.changes).length > 0) {
      const metadata = details && withDetails(entry.metadata, draft.values.entryType, details);
      await update({ entryDate: entryDate ?? undefined, title, body, metadata });
    }
    draft.discard();
    onClose();
  }

  return (
    <Dialog title={t('edit')} onClose={onClose}>
      <EntryForm draft={draft} submitLabel={t('common:actions.save')} onSubmit={save} onClose={onClose} />
    </Dialog>
  );
}
