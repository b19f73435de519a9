import type { DiaryEntry } from '@cornerstone/contracts';
import { ArrowRight, Pencil } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { DefectFromEntry } from '@/features/defects';
import { HistorySection } from '@/features/history';
import { PhotoSection } from '@/features/photos';
import { useFormat, useUrlState } from '@/lib';
import { DeleteButton, Editing, IconButton, LinkButton, QueryView, Row, SidePanel, Stack } from '@/ui';
import { useEntry, useEntryChanges } from './api';
import styles from './entry.module.css';
import { Facts } from './Facts';
import { EditEntryDialog } from './form/EditEntryDialog';
import { SignatureSection } from './signing/SignatureSection';
import { sourcePath } from './sourcePath';
import { useEntryWords } from './useEntryWords';

export function EntryPanel({ id, onClose }: { id: string; onClose: () => void }) {
  const { t } = useTranslation('diary');
  const { isAdmin } = useAuth();
  const [dialog, setDialog] = useUrlState('dialog');
  const { remove } = useEntryChanges(id);
  const wordsOf = useEntryWords();
  const query = useEntry(id);
  const entry = query.data;
  const title = entry ? wordsOf(entry).title : t('entry');

  const actions = entry?.isAutomatic === false && (
    <>
      {!entry.isSigned && (
        <Editing>
          <IconButton icon={Pencil} label={t('edit')} onPress={() => setDialog('edit')} />
        </Editing>
      )}
      {isAdmin && (
        <DeleteButton
          label={t('delete.label')}
          name={title}
          recordId={entry.id}
          onDelete={() => remove().then(onClose)}
        />
      )}
    </>
  );

  return (
    <SidePanel title={title} actions={actions} onClose={onClose}>
      <QueryView query={query}>{(loaded) => <Content entry={loaded} />}</QueryView>
      {dialog === 'edit' && entry?.isAutomatic === false && (
        <Editing>
          <EditEntryDialog entry={entry} onClose={() => setDialog(null)} />
        </Editing>
      )}
    </SidePanel>
  );
}

function Content({ entry }: { entry: DiaryEntry }) {
  const { t } = useTranslation('diary');
  const format = useFormat();
  const { body } = useEntryWords()(entry);
  const source = sourcePath(entry);
  const writtenOn = format.moment(entry.createdAt);

  return (
    <>
      <Stack gap={2}>
        <p className={styles.quiet}>
          {format.date(entry.entryDate, 'weekday')}
          {entry.title && ` · ${t(`kinds.${entry.entryType}`)}`}
        </p>
        <p className={styles.body}>{body}</p>
        <Facts entry={entry} />
        <DefectFromEntry entry={entry} />
      </Stack>
      {source && (
        <Row>
          <LinkButton href={source} icon={ArrowRight}>
            {t('openSource')}
          </LinkButton>
        </Row>
      )}
      {!entry.isAutomatic && (
        <>
          <PhotoSection owner={{ entityType: 'diary_entry', entityId: entry.id }} isLocked={entry.isSigned} />
          <SignatureSection entry={entry} />
        </>
      )}
      <p className={styles.quiet}>
        {entry.createdBy
          ? t('writtenBy', { name: entry.createdBy.displayName, when: writtenOn })
          : t('written', { when: writtenOn })}
      </p>
      {!entry.isAutomatic && <HistorySection entityType="diary_entry" entityId={entry.id} />}
    </>
  );
}
