import type { Attachment, DocumentLink } from '@cornerstone/contracts';
import { ArrowRight, Download, Ellipsis, ExternalLink, Pencil, ReceiptText, Trash2, Unlink } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { download } from '@/lib';
import { Dialog, Editing, Form, FormActions, IconButton, Menu, MenuItem, TextField, useTrash } from '@/ui';
import { useDocumentChanges, usePaperlessUrl } from './api';
import { contentOf, isFile, openInTab, recordPathOf, type Entry } from './entries';
import { useDocumentWords } from './useDocumentWords';

/** `withRecord` adds the way to its record, for a row that has no link to it. */
export function EntryMenu({ entry, withRecord }: { entry: Entry; withRecord?: boolean }) {
  const navigate = useNavigate();
  const { t } = useTranslation(['documents', 'common']);
  const name = useDocumentWords().name(entry);
  const { remove } = useDocumentChanges();
  const { offerUndo } = useTrash();
  const [isRenaming, setRenaming] = useState(false);
  const content = contentOf(entry);
  const removeFile = () => remove(entry.id).then(() => offerUndo(t('common:delete.done', { name }), entry.id));

  return (
    <>
      <Menu trigger={<IconButton size="sm" icon={Ellipsis} label={t('actionsFor', { name })} />}>
        {withRecord && (
          <MenuItem icon={ArrowRight} onAction={() => navigate(recordPathOf(entry))}>
            {t('toRecord')}
          </MenuItem>
        )}
        {content && (
          <MenuItem icon={Download} onAction={() => download(content.downloadUrl)}>
            {t('download')}
          </MenuItem>
        )}
        {isFile(entry) ? (
          <Editing>
            <MenuItem icon={Pencil} onAction={() => setRenaming(true)}>
              {t('rename.action')}
            </MenuItem>
            <MenuItem icon={Trash2} danger onAction={removeFile}>
              {t('common:actions.delete')}
            </MenuItem>
          </Editing>
        ) : (
          <LinkItems link={entry} name={name} />
        )}
      </Menu>
      {isRenaming && isFile(entry) && <RenameDialog file={entry} onClose={() => setRenaming(false)} />}
    </>
  );
}

function LinkItems({ link, name }: { link: DocumentLink; name: string }) {
  const { t } = useTranslation(['documents', 'common']);
  const paperlessUrl = usePaperlessUrl();
  const navigate = useNavigate();
  const changes = useDocumentChanges();
  const { offerUndo } = useTrash();

  async function unlink() {
    await changes.unlink(link.id);
    offerUndo(t('common:links.removed', { name }), link.id);
  }

  return (
    <>
      {paperlessUrl && (
        <MenuItem
          icon={ExternalLink}
          onAction={() => openInTab(`${paperlessUrl}/documents/${link.paperlessDocumentId}/details`)}
        >
          {t('link.open')}
        </MenuItem>
      )}
      <Editing>
        {link.document && link.entityType !== 'invoice' && (
          <MenuItem
            icon={ReceiptText}
            onAction={() => navigate(`/budget/invoices?dialog=invoice&paperlessId=${link.paperlessDocumentId}`)}
          >
            {t('link.asInvoice')}
          </MenuItem>
        )}
        <MenuItem icon={Unlink} onAction={unlink}>
          {t('link.remove')}
        </MenuItem>
      </Editing>
    </>
  );
}

/** The ending stays, because other programs tell by it how to open the file. */
function RenameDialog({ file, onClose }: { file: Attachment; onClose: () => void }) {
  const { t } = useTranslation(['documents', 'common']);
  const { rename } = useDocumentChanges();
  const ending = /(?!^)\.[a-z][a-z\d]{1,4}$/i.exec(file.name)?.[0] ?? '';
  const [stem, setStem] = useState(file.name.slice(0, file.name.length - ending.length));
  return (
    <Dialog title={t('rename.title')} onClose={onClose}>
      <Form onSubmit={() => rename(file.id, stem.trim() && stem.trim() + ending).then(onClose)}>
        <TextField
          name="name"
          label={t('columns.name')}
          isRequired
          autoFocus
          suffix={ending}
          value={stem}
          onChange={setStem}
        />
        <FormActions onCancel={onClose}>{t('common:actions.save')}</FormActions>
      </Form>
    </Dialog>
  );
}
