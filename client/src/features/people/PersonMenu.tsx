import type { ResetLink, User } from '@cornerstone/contracts';
import { Ellipsis, KeyRound, LockOpen, Pencil, ShieldOff, UserRoundCheck, UserRoundX } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { ConfirmDialog, IconButton, Menu, MenuItem, Stack, toast } from '@/ui';
import { createResetLink, unlock, useUserChanges } from './api';
import { EditPersonDialog } from './EditPersonDialog';
import { LinkDialog } from './LinkDialog';

interface Props {
  person: User;
  isSelf: boolean;
  isLastAdmin: boolean;
}

export function PersonMenu({ person, isSelf, isLastAdmin }: Props) {
  const { t } = useTranslation('people');
  const { deactivate, reactivate, endSecondFactor } = useUserChanges();
  const [dialog, setDialog] = useState<'edit' | 'factor' | 'deactivate'>();
  const [resetLink, setResetLink] = useState<ResetLink>();
  const { mailEnabled } = useAuth();
  const close = () => setDialog(undefined);
  const { id, displayName: name } = person;
  const isActive = !person.deactivatedAt;
  const hasPassword = isActive && person.authProvider === 'local';

  const announcing = (act: (id: string) => Promise<unknown>, done: string) => async () => {
    await act(id);
    toast.show(done);
  };

  return (
    <>
      <Menu trigger={<IconButton size="sm" icon={Ellipsis} label={t('more', { name })} />}>
        <MenuItem icon={Pencil} onAction={() => setDialog('edit')}>
          {t('edit.action')}
        </MenuItem>
        {hasPassword && !isSelf && (
          <MenuItem icon={KeyRound} onAction={async () => setResetLink(await createResetLink(id))}>
            {t(mailEnabled ? 'reset.send' : 'reset.action')}
          </MenuItem>
        )}
        {hasPassword && (
          <MenuItem icon={LockOpen} onAction={announcing(unlock, t('unlock.done', { name }))}>
            {t('unlock.action')}
          </MenuItem>
        )}
        {isActive && !isSelf && person.twoFactorEnabled && (
          <MenuItem icon={ShieldOff} onAction={() => setDialog('factor')}>
            {t('factor.action')}
          </MenuItem>
        )}
        {isActive && !isSelf && (
          <MenuItem danger icon={UserRoundX} onAction={() => setDialog('deactivate')}>
            {t('deactivate.action')}
          </MenuItem>
        )}
        {!isActive && (
          <MenuItem icon={UserRoundCheck} onAction={announcing(reactivate, t('reactivate.done', { name }))}>
            {t('reactivate.action')}
          </MenuItem>
        )}
      </Menu>
      {dialog === 'edit' && (
        <EditPersonDialog person={person} isSelf={isSelf} isLastAdmin={isLastAdmin} onClose={close} />
      )}
      {resetLink && (
        <LinkDialog
          title={t('reset.title', { name })}
          intro={t('reset.passOn', { name })}
          email={person.email}
          {...resetLink}
          onClose={() => setResetLink(undefined)}
        />
      )}
      {dialog === 'factor' && (
        <ConfirmDialog
          title={t('factor.title', { name })}
          confirmLabel={t('factor.confirm')}
          onConfirm={announcing(endSecondFactor, t('factor.done', { name }))}
          onClose={close}
        >
          {t('factor.effect', { name })}
        </ConfirmDialog>
      )}
      {dialog === 'deactivate' && (
        <ConfirmDialog
          title={t('deactivate.title', { name })}
          confirmLabel={t('deactivate.action')}
          onConfirm={() => deactivate(id)}
          onClose={close}
        >
          <Stack gap={2}>
            <p>{t('deactivate.ends', { name })}</p>
            <p>{t('deactivate.stays')}</p>
          </Stack>
        </ConfirmDialog>
      )}
    </>
  );
}
