import { CircleAlert, CloudOff, CloudUpload, Copy, Pencil, RotateCw, Trash2 } from 'lucide-react';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ApiError, copyText, describeError, expiredLogin, serverReachable } from '@/lib';
import { Badge, Button, ConfirmDialog, IconButton, Row, toast } from '@/ui';
import { underWay } from './courier';
import { useItemActions } from './hooks';
import { needsAttention, type OutboxItem, type Refusal } from './item';
import styles from './outbox.module.css';
import { WaitingPhoto } from './WaitingPhoto';

const reasonOf = (refusal: Refusal) => describeError(new ApiError(400, refusal));

export function WaitingItem({ item, onEdit }: { item: OutboxItem; onEdit?: () => void }) {
  const { t } = useTranslation(['outbox', 'common']);
  const { retry, remove, removePhoto } = useItemActions(item.id);
  const [isRemoving, setRemoving] = useState(false);
  const text = useRef<HTMLParagraphElement>(null);
  const isSaved = item.recordId !== null;
  const isStuck = needsAttention(item);

  async function copy() {
    if (text.current && (await copyText(text.current))) toast.show(t('copied'));
  }

  return (
    <li className={styles.item}>
      <div className={styles.heading}>
        <Standing item={item} />
        <IconButton
          size="sm"
          icon={Trash2}
          label={t('remove.label', { name: item.title })}
          onPress={() => setRemoving(true)}
        />
      </div>
      {!item.text.startsWith(item.title) && <strong>{item.title}</strong>}
      <p ref={text} className={styles.text} data-whole={item.refusal !== null}>
        {item.text}
      </p>
      {item.photos.length > 0 && (
        <div className={styles.photos}>
          {item.photos.map((photo) => (
            <WaitingPhoto key={photo.id} photo={photo} />
          ))}
        </div>
      )}
      {item.photos.map(
        ({ id, name, refusal }) =>
          refusal && (
            <div key={id} className={styles.heading}>
              <p role="alert" className={styles.reason}>
                {t('photoRefused', { name, reason: reasonOf(refusal) })}
              </p>
              <Button size="sm" aria-label={t('leaveOutNamed', { name })} onPress={() => removePhoto(id)}>
                {t('leaveOut')}
              </Button>
            </div>
          ),
      )}
      {item.refusal && (
        <p role="alert" className={styles.reason}>
          {isSaved ? t('finishRefused', { reason: reasonOf(item.refusal) }) : reasonOf(item.refusal)}
        </p>
      )}
      {isStuck && item.finish && !item.refusal && <p className={styles.note}>{t('signaturesWait')}</p>}
      {item.isInMemory && <p className={styles.note}>{t('inMemory')}</p>}
      {isStuck && (
        <Row>
          <Button size="sm" icon={RotateCw} onPress={retry}>
            {t('common:actions.retry')}
          </Button>
          {!isSaved && onEdit && (
            <Button size="sm" icon={Pencil} onPress={onEdit}>
              {t('edit')}
            </Button>
          )}
          {item.refusal && (
            <Button size="sm" icon={Copy} onPress={copy}>
              {t('copy')}
            </Button>
          )}
        </Row>
      )}
      {isRemoving && (
        <ConfirmDialog
          title={t('remove.title')}
          confirmLabel={t('remove.confirm')}
          onConfirm={remove}
          onClose={() => setRemoving(false)}
        >
          {t(isSaved ? 'remove.rest' : 'remove.all', { name: item.title })}
        </ConfirmDialog>
      )}
    </li>
  );
}

function Standing({ item }: { item: OutboxItem }) {
  const { t } = useTranslation('outbox');
  const isReachable = serverReachable.useValue();
  const isExpired = expiredLogin.useValue() !== null;
  const sending = underWay.useValue();
  if (needsAttention(item)) {
    return (
      <Badge tone="danger" icon={CircleAlert}>
        {t(item.recordId === null ? 'standing.refused' : 'standing.partly')}
      </Badge>
    );
  }
  if (isExpired || !isReachable) {
    return (
      <Badge tone="warning" icon={CloudOff}>
        {t(isExpired ? 'standing.login' : 'standing.signal')}
      </Badge>
    );
  }
  const number = item.photos.findIndex(({ id }) => id === sending?.photoId) + 1;
  return (
    <Badge tone="info" icon={CloudUpload}>
      {number > 0 ? t('standing.photo', { number, total: item.photos.length }) : t('standing.sending')}
    </Badge>
  );
}
