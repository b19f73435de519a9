import type { BackupStatus } from '@cornerstone/contracts';
import { DatabaseBackup, Download } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { hasErrorCode, useFormat } from '@/lib';
import { Button, Copyable, DownloadLink, Notice, QueryView, Row, Section, Stack, toast } from '@/ui';
import { useBackUp, useBackupStatus } from './api';
import { BackupList } from './BackupList';
import styles from './backups.module.css';
import { concernOf } from './concern';
import { Progress } from './Progress';
import { Failure } from './Standing';
import { UploadButton } from './UploadButton';

const SAMPLE_SETTINGS = 'BACKUP_DIR=/var/backups/cornerstone\nBACKUP_CADENCE="0 3 * * *"\nBACKUP_RETENTION=7';

export function BackupsSection() {
  const { t } = useTranslation(['backups', 'settings']);
  const query = useBackupStatus();
  return (
    <Section title={t('settings:backups.title')} description={t('intro')}>
      <QueryView query={query}>
        {(status) => (
          <Stack gap={8}>
            {status.configured ? <Latest status={status} now={query.dataUpdatedAt} /> : <WithoutFolder />}
            {!status.photosIncluded && <Notice tone="warning">{t('photosOutside')}</Notice>}
            {status.configured && <BackupList status={status} />}
            <Section level={3} title={t('safe.title')}>
              {status.configured && <p className={styles.muted}>{t('safe.elsewhere')}</p>}
              <p className={styles.muted}>{t(status.encrypted ? 'safe.encrypted' : 'safe.plain')}</p>
            </Section>
          </Stack>
        )}
      </QueryView>
    </Section>
  );
}

function Latest({ status, now }: { status: BackupStatus; now: number }) {
  const { lastSuccessAt, nextAt, failure, running } = status;
  const { t } = useTranslation('backups');
  const { moment } = useFormat();
  const { mutate, isPending } = useBackUp();
  useBackupStatus(isPending);
  const isBusy = isPending || running !== null;

  const backUp = () =>
    mutate(undefined, {
      onSuccess: () => toast.show(t('made')),
      // A fault of the backup itself comes with the status, and stays on the screen.
      onError: (error) => hasErrorCode(error, 'BACKUP_FAILED') || toast.error(error),
    });

  return (
    <Stack>
      <div>
        <p className={styles.answer}>
          {lastSuccessAt ? t('last', { when: moment(lastSuccessAt) }) : t('concerns.none')}
        </p>
        <p className={styles.muted}>{nextAt ? t('next', { when: moment(nextAt) }) : t('noSchedule')}</p>
      </div>
      {failure && <Failure failure={failure} />}
      {concernOf(status, now) === 'overdue' && <Notice tone="warning">{t('concerns.overdue')}</Notice>}
      <Row>
        <Button variant="primary" icon={DatabaseBackup} isPending={isBusy} onPress={backUp}>
          {t('backUp')}
        </Button>
        <UploadButton isDisabled={isBusy} />
      </Row>
      {isBusy && <Progress step={running?.step ?? 'writing'} percent={running?.percent} />}
    </Stack>
  );
}

function WithoutFolder() {
  const { t } = useTranslation('backups');
  return (
    <>
      <Stack>
        <div>
          <p className={styles.answer}>{t('concerns.unconfigured')}</p>
          <p className={styles.muted}>{t('fresh.hint')}</p>
        </div>
        <Row>
          <DownloadLink variant="primary" icon={Download} href="/api/archive">
            {t('fresh.action')}
          </DownloadLink>
        </Row>
      </Stack>
      <Section level={3} title={t('setUp.title')} description={t('setUp.text')}>
        <Copyable label={t('setUp.label')} text={SAMPLE_SETTINGS} description={t('setUp.meaning')} />
      </Section>
    </>
  );
}
