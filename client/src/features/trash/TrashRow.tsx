import type { TrashItem } from '@cornerstone/contracts';
import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { useBuiltInName } from '@/features/project';
import { useFormat } from '@/lib';
import { Button, ConfirmDialog, IconButton, useTrash } from '@/ui';
import { useTrashChanges } from './api';
import styles from './trash.module.css';
import { useKindName } from './useKindName';

export function TrashRow({ item }: { item: TrashItem }) {
  const { id, entityType, title, belongsTo, amount, deletedBy, deletedAt } = item;
  const { t } = useTranslation('trash');
  const { moment, money } = useFormat();
  const { isAdmin } = useAuth();
  const { restore } = useTrash();
  const { destroy } = useTrashChanges();
  const [isAsking, setAsking] = useState(false);
  const kind = useKindName()(entityType);
  const label = useBuiltInName()(entityType, title ?? kind);
  const name = amount ? `${label}, ${money(amount)}` : label;
  const details = [
    title && kind,
    belongsTo && t('belongsTo', { name: belongsTo }),
    deletedBy?.displayName,
    moment(deletedAt),
  ];

  return (
    <li>
      <div className={styles.words}>
        <p>{name}</p>
        <small>{details.filter(Boolean).join(' · ')}</small>
      </div>
      <div className={styles.actions}>
        <Button size="sm" aria-label={t('restore.named', { name })} onPress={() => restore(id, name)}>
          {t('restore.action')}
        </Button>
        {isAdmin && (
          <IconButton size="sm" icon={Trash2} label={t('destroy.named', { name })} onPress={() => setAsking(true)} />
        )}
      </div>
      {isAsking && (
        <ConfirmDialog
          title={t('destroy.title', { name })}
          confirmLabel={t('destroy.action')}
          onConfirm={() => destroy(id)}
          onClose={() => setAsking(false)}
        >
          {t('destroy.text')}
        </ConfirmDialog>
      )}
    </li>
  );
}
