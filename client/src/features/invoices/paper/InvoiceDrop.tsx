import { createPortal } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { useUrlState } from '@/lib';
import { toast } from '@/ui';
import { handOverInvoice } from './handOver';
import styles from './paper.module.css';
import { useWindowDrop } from './useWindowDrop';

/** Hands the form a file that is dropped on the page, or on the form itself. */
export function InvoiceDrop() {
  const [, setDialog] = useUrlState('dialog');
  const [, setPaperlessId] = useUrlState('paperlessId');
  const { t } = useTranslation('invoices');
  const isOver = useWindowDrop(([file, ...others]) => {
    if (!file) return;
    if (others.length > 0) toast.show(t('file.oneAtATime', { name: file.name }));
    handOverInvoice(file);
    setPaperlessId(null);
    setDialog('invoice');
  });
  if (!isOver) return null;
  return createPortal(
    <div className={styles.target}>
      <p>{t('file.drop')}</p>
    </div>,
    document.body,
  );
}
