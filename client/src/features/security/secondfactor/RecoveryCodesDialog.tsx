import { Download, Printer } from 'lucide-react';
import { createPortal } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { Button, Copyable, Dialog, DialogActions, DownloadLink, Row } from '@/ui';
import styles from './secondfactor.module.css';

/** The codes are shown only this once, so no stray Escape closes the dialog. */
export function RecoveryCodesDialog({ codes, onClose }: { codes: string[]; onClose: () => void }) {
  const { t } = useTranslation('security');
  const email = useAuth().user?.email ?? '';
  const sheet = [t('codes.sheet', { email, host: location.host }), '', ...codes, ''].join('\n');
  return (
    <Dialog title={t('codes.title')}>
      <p>{t('codes.intro')}</p>
      <Copyable label={t('codes.label')} text={codes.join('\n')} />
      <Row>
        <DownloadLink
          icon={Download}
          href={`data:text/plain;charset=utf-8,${encodeURIComponent(sheet)}`}
          fileName={t('codes.fileName')}
        >
          {t('codes.download')}
        </DownloadLink>
        <Button icon={Printer} onPress={() => print()}>
          {t('codes.print')}
        </Button>
      </Row>
      <DialogActions>
        <Button variant="primary" onPress={onClose}>
          {t('codes.kept')}
        </Button>
      </DialogActions>
      {createPortal(<pre className={styles.sheet}>{sheet}</pre>, document.body)}
    </Dialog>
  );
}
