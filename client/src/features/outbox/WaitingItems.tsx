import { useTranslation } from 'react-i18next';
import { useOutbox } from './hooks';
import type { OutboxItem, OutboxKind } from './item';
import styles from './outbox.module.css';
import { WaitingItem } from './WaitingItem';

interface Props<Body> {
  kind?: OutboxKind;
  /** Opens a refused record in its form, which hands it back with `replaces`. */
  onEdit?: (item: OutboxItem<Body>) => void;
}

/** What has not reached the server yet. Shows nothing if all has. */
export function WaitingItems<Body = object>({ kind, onEdit }: Props<Body>) {
  const { t } = useTranslation('outbox');
  const items = useOutbox<Body & object>(kind);
  if (items.length === 0) return null;
  return (
    <ul aria-label={t('title')} className={styles.items}>
      {items.map((item) => (
        <WaitingItem key={item.id} item={item} onEdit={onEdit && (() => onEdit(item))} />
      ))}
    </ul>
  );
}
