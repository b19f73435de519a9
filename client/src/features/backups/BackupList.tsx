import type { Backup, BackupStatus } from '@cornerstone/contracts';
import { Download, Ellipsis, History, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { ConfirmDialog, DownloadLink, IconButton, Menu, MenuItem, QueryView, Roster, RosterItem, Section } from '@/ui';
import { addressOf, useBackups, useDeleteBackup } from './api';
import { RestoreDialog } from './RestoreDialog';

export function BackupList({ status: { retention, running } }: { status: BackupStatus }) {
  const { t } = useTranslation(['backups', 'common']);
  const { moment, fileSize } = useFormat();
  const query = useBackups();
  const remove = useDeleteBackup();
  const [restoring, setRestoring] = useState<Backup>();
  const [deleting, setDeleting] = useState<Backup>();

  function rowOf(backup: Backup) {
    const { filename, createdAt, sizeBytes } = backup;
    const when = moment(createdAt);
    const details = [fileSize(sizeBytes), filename.endsWith('.gpg') && t('list.encrypted')];
    return (
      <RosterItem key={filename} name={when} detail={details.filter(Boolean).join(' · ')}>
        <DownloadLink size="sm" icon={Download} href={addressOf(filename)}>
          {t('list.download')}
        </DownloadLink>
        <Menu trigger={<IconButton size="sm" icon={Ellipsis} label={t('list.more', { when })} />}>
          <MenuItem icon={History} isDisabled={running !== null} onAction={() => setRestoring(backup)}>
            {t('restore.action')}
          </MenuItem>
          <MenuItem danger icon={Trash2} onAction={() => setDeleting(backup)}>
            {t('common:actions.delete')}
          </MenuItem>
        </Menu>
      </RosterItem>
    );
  }

  return (
    <Section
      level={3}
      title={t('list.title')}
      description={retention ? t('list.retention', { count: retention }) : t('list.keepsAll')}
    >
      <QueryView query={query}>
        {(backups) => (backups.length > 0 ? <Roster>{backups.map(rowOf)}</Roster> : <p>{t('list.empty')}</p>)}
      </QueryView>
      {restoring && <RestoreDialog backup={restoring} onClose={() => setRestoring(undefined)} />}
      {deleting && (
        <ConfirmDialog
          title={t('delete.title', { when: moment(deleting.createdAt) })}
          confirmLabel={t('common:actions.delete')}
          onConfirm={() => remove(deleting.filename)}
          onClose={() => setDeleting(undefined)}
        >
          {t(query.data?.length === 1 ? 'delete.only' : 'delete.text')}
        </ConfirmDialog>
      )}
    </Section>
  );
}
