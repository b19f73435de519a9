import type { Backup, BackupWork } from '@cornerstone/contracts';
import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useForgetUser } from '@/features/account';
import { describeError, serverReachable, useFormat } from '@/lib';
import { Button, Dialog, DialogActions, Notice, toast } from '@/ui';
import styles from './backups.module.css';
import { Progress } from './Progress';
import { restore } from './restore';

const PATIENCE_MS = 60_000;

export function RestoreDialog({ backup, onClose }: { backup: Backup; onClose: () => void }) {
  const { t } = useTranslation(['backups', 'common']);
  const when = useFormat().moment(backup.createdAt);
  const queryClient = useQueryClient();
  const forgetUser = useForgetUser();
  const [work, setWork] = useState<BackupWork>();
  const [problem, setProblem] = useState<string>();

  async function start() {
    setProblem(undefined);
    setWork({ step: 'unpacking', percent: 0 });
    try {
      if (await restore(backup.filename, setWork)) {
        leave();
        return;
      }
      setProblem(t('restore.cutOff'));
    } catch (error) {
      setProblem(`${describeError(error)} ${t('restore.unchanged')}`);
    }
    setWork(undefined);
    void queryClient.invalidateQueries();
  }

  /** As in signing out, the answers kept on the device go and the outbox stays. */
  function leave() {
    forgetUser();
    serverReachable.set(true);
    toast.show(t('restore.done'));
  }

  return (
    <Dialog role="alertdialog" title={t('restore.title', { when })} onClose={work ? undefined : onClose}>
      <ul className={styles.points}>
        <li>{t('restore.replaces')}</li>
        <li>{t('restore.keeps')}</li>
        <li>{t('restore.logins')}</li>
      </ul>
      {problem && <Notice tone="danger">{problem}</Notice>}
      {work && <Progress {...work} />}
      {work?.step === 'restarting' && <SlowStart />}
      {!work && (
        <DialogActions>
          <Button onPress={onClose}>{t('common:actions.cancel')}</Button>
          <Button variant="danger" onPress={() => void start()}>
            {t('restore.confirm')}
          </Button>
        </DialogActions>
      )}
    </Dialog>
  );
}

function SlowStart() {
  const { t } = useTranslation('backups');
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);
  return isSlow && <Notice tone="warning">{t('restore.slow')}</Notice>;
}
