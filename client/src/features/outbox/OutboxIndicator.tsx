import { CircleAlert, CloudUpload } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Button, Dialog } from '@/ui';
import { useOutbox } from './hooks';
import { needsAttention, type OutboxItem } from './item';
import styles from './outbox.module.css';
import { SignOutWarning } from './SignOutWarning';
import { useSending } from './useSending';
import { WaitingItems } from './WaitingItems';

/** Belongs in the shell: it does the sending, and says on every page what is still waiting. */
export function OutboxIndicator() {
  useSending();
  const items = useOutbox();
  return items.length > 0 && <Waiting items={items} />;
}

function Waiting({ items }: { items: OutboxItem[] }) {
  const { t } = useTranslation('outbox');
  const [isOpen, setOpen] = useState(false);
  const stuck = items.filter(needsAttention).length;
  return (
    <>
      <div role="status" className={styles.indicator} data-stuck={stuck > 0}>
        <Button size="sm" icon={stuck > 0 ? CircleAlert : CloudUpload} onPress={() => setOpen(true)}>
          {stuck > 0 ? t('stuck', { count: stuck }) : t('waiting', { count: items.length })}
        </Button>
      </div>
      <SignOutWarning items={items} />
      {isOpen && (
        <Dialog title={t('title')} onClose={() => setOpen(false)}>
          <p className={styles.note}>{t('intro')}</p>
          <WaitingItems />
        </Dialog>
      )}
    </>
  );
}
