import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { MIN_PASSWORD_LENGTH } from '@/features/account';
import { Dialog, Form, FormActions, PasswordField, toast } from '@/ui';
import { useUserChanges } from './api';
import { IdentityFields } from './IdentityFields';
import { RoleFields, roleInRequest, type RoleChoice } from './RoleFields';

export function AddPersonDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation(['people', 'common']);
  const { add } = useUserChanges();
  const [identity, setIdentity] = useState({ displayName: '', email: '' });
  const [choice, setChoice] = useState<RoleChoice>({ role: 'member', vendor: null });
  const [password, setPassword] = useState('');

  async function submit() {
    const displayName = identity.displayName.trim();
    await add({ displayName, email: identity.email.trim(), ...roleInRequest(choice), password });
    toast.show(t('add.done', { name: displayName }));
    onClose();
  }

  return (
    <Dialog title={t('add.title')} onClose={onClose}>
      <Form onSubmit={submit}>
        <IdentityFields value={identity} onChange={setIdentity} />
        <RoleFields value={choice} onChange={setChoice} />
        <PasswordField
          name="password"
          label={t('add.password')}
          description={t('add.passwordHint', { min: MIN_PASSWORD_LENGTH })}
          autoComplete="new-password"
          value={password}
          onChange={setPassword}
        />
        <FormActions onCancel={onClose}>{t('common:actions.add')}</FormActions>
      </Form>
    </Dialog>
  );
}
