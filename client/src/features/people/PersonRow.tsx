import type { User } from '@cornerstone/contracts';
import { Ellipsis, LockOpen, Pencil, UserRoundX } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { Badge, ConfirmDialog, IconButton, Menu, MenuItem, Stack, toast } from '@/ui';
import { unlock, useUserChanges } from './api';
import { EditPersonDialog } from './EditPersonDialog';
import styles from './people.module.css';

export function PersonRow({ person, isLastAdmin }: { person: User; isLastAdmin: boolean }) {
  const { t } = useTranslation('people');
  const isSelf = useAuth().user?.id === person.id;
  const { deactivate } = useUserChanges();
  const [dialog, setDialog] = useState<'edit' | 'deactivate'>();
  const close = () => setDialog(undefined);
  const name = person.displayName;
  const isActive = !person.deactivatedAt;

  async function unlockLogin() {
    await unlock(person.id);
    toast.show(t('unlock.done', { name }));
  }

  return (
    <li className={styles.person} data-active={isActive}>
      <div className={styles.who}>
        <p className={styles.name}>
          {name} {isSelf && <Badge tone="accent">{t('you')}</Badge>}
          {!isActive && <Badge>{t('deactivated')}</Badge>}
        </p>
        <p className={styles.address}>{person.email}</p>
      </div>
      <p className={styles.role}>{t(`roles.${person.role}.name`)}</p>
      <Menu trigger={<IconButton size="sm" icon={Ellipsis} label={t('more', { name })} />}>
        <MenuItem icon={Pencil} onAction={() => setDialog('edit')}>
          {t('edit.action')}
        </MenuItem>
        {isActive && person.authProvider === 'local' && (
          <MenuItem icon={LockOpen} onAction={unlockLogin}>
            {t('unlock.action')}
          </MenuItem>
        )}
        {isActive && !isSelf && (
          <MenuItem danger icon={UserRoundX} onAction={() => setDialog('deactivate')}>
            {t('deactivate.action')}
          </MenuItem>
        )}
      </Menu>
      {dialog === 'edit' && (
        <EditPersonDialog person={person} isSelf={isSelf} isLastAdmin={isLastAdmin} onClose={close} />
      )}
      {dialog === 'deactivate' && (
        <ConfirmDialog
          title={t('deactivate.title', { name })}
          confirmLabel={t('deactivate.action')}
          onConfirm={() => deactivate(person.id)}
          onClose={close}
        >
          <Stack gap={2}>
            <p>{t('deactivate.ends', { name })}</p>
            <p>{t('deactivate.stays')}</p>
          </Stack>
        </ConfirmDialog>
      )}
    </li>
  );
}
