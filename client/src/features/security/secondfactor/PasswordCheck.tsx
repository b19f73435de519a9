import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { Form, FormActions, PasswordField } from '@/ui';

interface Props {
  action: string;
  variant?: 'primary' | 'danger';
  onSubmit: (password: string) => unknown;
  onCancel: () => void;
}

export function PasswordCheck({ action, variant = 'primary', onSubmit, onCancel }: Props) {
  const { t } = useTranslation('security');
  const email = useAuth().user?.email ?? '';
  const [password, setPassword] = useState('');
  return (
    <Form onSubmit={() => onSubmit(password)}>
      {/* Tells a password manager which password is wanted. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <PasswordField
        name="password"
        label={t('factor.password')}
        autoComplete="current-password"
        autoFocus
        value={password}
        onChange={setPassword}
      />
      <FormActions onCancel={onCancel} variant={variant}>
        {action}
      </FormActions>
    </Form>
  );
}
