import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { changePassword, MIN_PASSWORD_LENGTH } from '@/features/account';
import { Dialog, Form, FormActions, PasswordField, toast } from '@/ui';

export function PasswordDialog({ email, onClose }: { email: string; onClose: () => void }) {
  const { t } = useTranslation(['settings', 'common']);
  const [currentPassword, setCurrentPassword] = useState('');
  const [newPassword, setNewPassword] = useState('');

  async function submit() {
    await changePassword({ currentPassword, newPassword });
    toast.show(t('password.changed'));
    onClose();
  }

  return (
    <Dialog title={t('password.change')} onClose={onClose}>
      <Form onSubmit={submit}>
        {/* Tells a password manager whose password changes. */}
        <input hidden readOnly autoComplete="username" value={email} />
        <PasswordField
          name="currentPassword"
          label={t('password.current')}
          autoComplete="current-password"
          autoFocus
          value={currentPassword}
          onChange={setCurrentPassword}
        />
        <PasswordField
          name="newPassword"
          label={t('password.new')}
          description={t('password.hint', { min: MIN_PASSWORD_LENGTH })}
          autoComplete="new-password"
          value={newPassword}
          onChange={setNewPassword}
        />
        <FormActions onCancel={onClose}>{t('common:actions.save')}</FormActions>
      </Form>
    </Dialog>
  );
}
