import type { BackupFailure } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useFormat } from '@/lib';
import { Notice } from '@/ui';
import { useBackupStatus } from './api';
import styles from './backups.module.css';
import { concernOf } from './concern';

const SECTION = '/settings/backups';

/** For the overview. It shows nothing while all is well. */
export function BackupWarning() {
  const { t } = useTranslation('backups');
  const { moment } = useFormat();
  const { data: status, dataUpdatedAt } = useBackupStatus();
  const concern = status && concernOf(status, dataUpdatedAt);
  if (!concern) return null;
  return (
    <div className="no-print">
      <Notice tone={concern === 'failed' ? 'danger' : 'warning'}>
        {t(`concerns.${concern}`, { when: status.failure && moment(status.failure.at) })}{' '}
        <Link to={SECTION}>{t('open')}</Link>
      </Notice>
    </div>
  );
}

export function LastBackup() {
  const { t } = useTranslation('backups');
  const { moment } = useFormat();
  const madeAt = useBackupStatus().data?.lastSuccessAt;
  if (!madeAt) return null;
  return (
    <p className={styles.quiet}>
      <Link to={SECTION}>{t('lastShort', { when: moment(madeAt) })}</Link>
    </p>
  );
}

export function Failure({ failure: { at, fault } }: { failure: BackupFailure }) {
  const { t } = useTranslation('backups');
  const { moment } = useFormat();
  return (
    <Notice tone="danger">
      {t('concerns.failed', { when: moment(at) })}{' '}
      {/* The other faults' advice is for an archive from elsewhere. In a fresh one they all mean the same. */}
      {t(fault === 'no_room' ? 'errors.NO_ROOM' : fault === 'storage' ? 'errors.STORAGE' : 'unreadable')}
    </Notice>
  );
}
