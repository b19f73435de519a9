import { Link2, Paperclip } from 'lucide-react';
import { useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { useFileDrop, useIsPhone } from '@/lib';
import { Button, Editing, Row, Section, useIsReadOnly } from '@/ui';
import { useFiles, useLinks, usePaperlessUrl, type Owner } from './api';
import styles from './documents.module.css';
import { EntryMenu } from './EntryMenu';
import { EntryMark, EntryName } from './EntryName';
import { LoadFailure } from './LoadFailure';
import { PaperlessPicker } from './PaperlessPicker';
import { UploadRow } from './UploadRow';
import { useDocumentWords } from './useDocumentWords';
import { useUploads } from './useUploads';

/** A panel's section of its record's files and Paperless-ngx documents. Files can be dropped on it. */
export function DocumentSection({ owner }: { owner: Owner }) {
  // A panel that moves on to another record must not keep showing this one's uploads.
  return <Documents key={owner.entityId} owner={owner} />;
}

function Documents({ owner }: { owner: Owner }) {
  const { t } = useTranslation('documents');
  const words = useDocumentWords();
  const files = useFiles(owner);
  const links = useLinks(owner);
  const hasPaperless = usePaperlessUrl() !== null;
  const isPhone = useIsPhone();
  const isReadOnly = useIsReadOnly();
  const { uploads, add, retry, dismiss } = useUploads(owner, files.data?.maxMegabytes);
  const [isPicking, setPicking] = useState(false);
  const drop = useFileDrop(add);
  const linked = links.data?.documentLinks ?? [];
  const entries = [...linked, ...(files.data?.attachments ?? [])];

  if (isReadOnly && entries.length === 0 && !files.isError && !links.isError) return null;
  return (
    <div {...(!isReadOnly && drop)} className={styles.drop}>
      <Section level={3} title={t('title')}>
        <LoadFailure query={files} />
        <LoadFailure query={links} trouble={links.data?.trouble} />
        {entries.length + uploads.length > 0 && (
          <ul className={styles.rows}>
            {entries.map((entry) => (
              <li key={entry.id} className={styles.row}>
                <EntryMark entry={entry} />
                <div className={styles.words}>
                  <EntryName entry={entry} />
                  <span className={styles.detail}>{words.detail(entry)}</span>
                </div>
                <EntryMenu entry={entry} />
              </li>
            ))}
            {uploads.map((upload) => (
              <UploadRow
                key={upload.key}
                upload={upload}
                onRetry={() => retry(upload)}
                onDismiss={() => dismiss(upload)}
              />
            ))}
          </ul>
        )}
        <Editing>
          <Row>
            <FileTrigger allowsMultiple onSelect={(chosen) => add([...(chosen ?? [])])}>
              <Button size="sm" icon={Paperclip}>
                {t('attach')}
              </Button>
            </FileTrigger>
            {hasPaperless && (
              <Button size="sm" icon={Link2} onPress={() => setPicking(true)}>
                {t('picker.open')}
              </Button>
            )}
            {!isPhone && <span className={styles.detail}>{t('orDrop')}</span>}
          </Row>
        </Editing>
      </Section>
      {isPicking && <PaperlessPicker owner={owner} links={linked} onClose={() => setPicking(false)} />}
    </div>
  );
}
