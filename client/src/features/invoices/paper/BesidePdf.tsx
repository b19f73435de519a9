import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useIsPhone } from '@/lib';
import styles from './paper.module.css';

/** Puts a PDF beside what is copied from it, where there is room. */
export function BesidePdf({ url, children }: { url: string | null; children: ReactNode }) {
  const { t } = useTranslation('invoices');
  const canShow = !useIsPhone() && navigator.pdfViewerEnabled;
  return (
    <div className={styles.beside}>
      {url && canShow && (
        <iframe className={styles.preview} src={`${url}#navpanes=0&view=FitH`} title={t('file.preview')} />
      )}
      {children}
    </div>
  );
}
