import { Check, CircleAlert, Image } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { underWay } from './courier';
import type { OutboxPhoto } from './item';
import styles from './outbox.module.css';
import { fileOf } from './shelf';

export function WaitingPhoto({ photo: { id, name, isSent, refusal } }: { photo: OutboxPhoto }) {
  const { t } = useTranslation('outbox');
  const sending = underWay.useValue();
  const [address, setAddress] = useState<string>();

  useEffect(() => {
    const made = fileOf(id).then((file) => file && URL.createObjectURL(file));
    void made.then(setAddress);
    return () => void made.then((stale) => stale && URL.revokeObjectURL(stale));
  }, [id]);

  return (
    <div className={styles.photo}>
      {/* Few browsers can show HEIC, and the file may be no picture at all. */}
      {address ? (
        <img src={address} alt={name} loading="lazy" decoding="async" onError={() => setAddress(undefined)} />
      ) : (
        <Image role="img" aria-label={name} />
      )}
      {sending?.photoId === id && !isSent && !refusal && (
        <progress value={sending.share} aria-label={t('uploading', { name })} />
      )}
      {isSent && <Check role="img" aria-label={t('sent')} className={styles.mark} />}
      {refusal && <CircleAlert className={styles.mark} data-refused />}
    </div>
  );
}
