import type { NewDiaryEntry } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useEnqueue, type OutboxItem } from '@/features/outbox';
import { PhotoInput } from '@/features/photos';
import { today } from '@/lib';
import { Checkbox, Dialog } from '@/ui';
import { withDetails, type Signature } from '../metadata';
import { SignDialog } from '../signing/SignDialog';
import { EntryForm } from './EntryForm';
import { useEntryDraft } from './useEntryDraft';

interface Props {
  /** A waiting entry that the server has turned down, to be corrected. */
  refused?: OutboxItem<NewDiaryEntry>;
  onClose: () => void;
}

export function NewEntryDialog({ refused, onClose }: Props) {
  const { t } = useTranslation(['diary', 'common']);
  const enqueue = useEnqueue();
  const draft = useEntryDraft(
    refused?.id ?? 'new',
    refused?.body ?? { entryType: 'daily_log', entryDate: today(), body: '' },
  );
  const [files, setFiles] = useState<File[]>([]);
  const [wantsToSign, setWantsToSign] = useState(refused?.finish !== undefined);
  const [isSigning, setSigning] = useState(false);

  async function save(signatures?: Signature[]) {
    const { entryType, entryDate, title, body } = draft.values;
    const metadata = withDetails(refused?.body.metadata, entryType, draft.changes.details ?? {});
    await enqueue({
      kind: 'diary_entry',
      body: {
        entryType,
        entryDate: entryDate ?? today(),
        title: title.trim() || null,
        body,
        metadata,
      } satisfies NewDiaryEntry,
      title: title.trim() || t(`kinds.${entryType}`),
      text: body,
      photos: files.map((file) => ({ file })),
      // A signed entry takes no more photos, so the signatures travel last.
      finish: signatures && { metadata: { ...metadata, signatures } },
      replaces: refused?.id,
    });
    draft.discard();
    onClose();
  }

  return (
    <Dialog title={t(refused ? 'edit' : 'form.new')} onClose={onClose}>
      <EntryForm
        draft={draft}
        isNew
        photos={<PhotoInput files={files} onChange={setFiles} />}
        submitLabel={t(wantsToSign ? 'form.toSigning' : 'common:actions.save')}
        onSubmit={() => (wantsToSign ? setSigning(true) : save())}
        onClose={onClose}
      >
        <Checkbox label={t('form.sign')} value={wantsToSign} onChange={setWantsToSign} />
      </EntryForm>
      {isSigning && <SignDialog onSign={save} onClose={() => setSigning(false)} />}
    </Dialog>
  );
}
