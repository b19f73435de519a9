import { Upload } from 'lucide-react';
import { useRef, useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { describeError, hasErrorCode, useFormat } from '@/lib';
import { Button, Dialog, DialogActions, Notice, toast } from '@/ui';
import { useBackupStatus, useUploadBackup } from './api';
import styles from './backups.module.css';
import { Progress } from './Progress';

export function UploadButton({ isDisabled }: { isDisabled: boolean }) {
  const { t } = useTranslation(['backups', 'common']);
  const { moment } = useFormat();
  const { mutate, reset, variables, error, isPending } = useUploadBackup();
  const [share, setShare] = useState(0);
  const controller = useRef<AbortController>(null);
  // Once the file has arrived, the server checks it and keeps it whether or not anyone waits.
  const isChecking = isPending && share === 1;
  const running = useBackupStatus(isChecking).data?.running;

  function start(file: File | undefined) {
    if (!file) return;
    controller.current = new AbortController();
    setShare(0);
    mutate(
      { file, signal: controller.current.signal, onProgress: setShare },
      { onSuccess: ({ backup }) => toast.show(t('upload.done', { when: moment(backup.createdAt) })) },
    );
  }

  function close() {
    controller.current?.abort();
    reset();
  }

  return (
    <>
      <FileTrigger onSelect={(chosen) => start(chosen?.[0])}>
        <Button icon={Upload} isDisabled={isDisabled}>
          {t('upload.action')}
        </Button>
      </FileTrigger>
      {(isPending || error) && (
        <Dialog title={t('upload.action')} onClose={isChecking ? undefined : close}>
          <p className={styles.file}>{variables.file.name}</p>
          {error && (
            <Notice tone="danger">
              {hasErrorCode(error, 'PAYLOAD_TOO_LARGE') ? t('upload.tooLarge') : describeError(error)}
            </Notice>
          )}
          {isChecking && <Progress step="checking" percent={running?.percent} />}
          {isPending && !isChecking && <Progress step="uploading" percent={share * 100} />}
          <DialogActions>
            <Button isDisabled={isChecking} onPress={close}>
              {t(error ? 'common:actions.close' : 'common:actions.cancel')}
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
