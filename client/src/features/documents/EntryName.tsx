import { Download, ExternalLink, File, FileImage, FileQuestion, FileText } from 'lucide-react';
import { useState, type MouseEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { download, useIsPhone } from '@/lib';
import { Button, Dialog, DialogActions } from '@/ui';
import styles from './documents.module.css';
import { contentOf, isFile, openInTab, paperlessFile, type Entry } from './entries';
import { useDocumentWords } from './useDocumentWords';

/** A link to the document, which shows it in a dialog where the browser can. */
export function EntryName({ entry }: { entry: Entry }) {
  const { t } = useTranslation('documents');
  const name = useDocumentWords().name(entry);
  const isPhone = useIsPhone();
  const [isOpen, setOpen] = useState(false);
  const content = contentOf(entry);
  if (!content) return <span className={styles.name}>{name}</span>;

  const { url, downloadUrl, shownAs } = content;
  // In a frame, a phone shows only a PDF's first page, or none.
  const hasPreview = shownAs === 'image' || (shownAs === 'pdf' && !isPhone && navigator.pdfViewerEnabled);

  function preview(event: MouseEvent) {
    if (!hasPreview || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    setOpen(true);
  }

  return (
    <>
      <a
        className={styles.name}
        href={url}
        target={shownAs ? '_blank' : undefined}
        download={!shownAs}
        title={name}
        onClick={preview}
      >
        {name}
      </a>
      {isOpen && (
        <Dialog wide title={name} onClose={() => setOpen(false)}>
          {shownAs === 'image' ? (
            <img className={styles.picture} src={url} alt={name} />
          ) : (
            <iframe className={styles.frame} src={`${url}#navpanes=0&view=FitH`} title={name} />
          )}
          <DialogActions>
            <Button icon={ExternalLink} onPress={() => openInTab(url)}>
              {t('openInTab')}
            </Button>
            <Button icon={Download} onPress={() => download(downloadUrl)}>
              {t('download')}
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}

const ICONS = { pdf: FileText, image: FileImage, other: File };

export function EntryMark({ entry }: { entry: Entry }) {
  const Icon = isFile(entry) ? ICONS[contentOf(entry)?.shownAs ?? 'other'] : FileQuestion;
  return (
    <span className={styles.mark}>
      {!isFile(entry) && entry.document ? <Thumbnail id={entry.document.id} /> : <Icon />}
    </span>
  );
}

export function Thumbnail({ id }: { id: number }) {
  const [hasFailed, setFailed] = useState(false);
  return hasFailed ? (
    <FileText />
  ) : (
    <img src={paperlessFile(id, 'thumb')} alt="" loading="lazy" onError={() => setFailed(true)} />
  );
}
