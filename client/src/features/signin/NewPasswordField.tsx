import { useTranslation } from 'react-i18next';
import { MIN_PASSWORD_LENGTH } from '@/features/account';
import { PasswordField } from '@/ui';

interface Props {
  autoFocus?: boolean;
  value: string;
  onChange: (password: string) => void;
}

export function NewPasswordField(props: Props) {
  const { t } = useTranslation('signin');
  return (
    <PasswordField
      name="password"
      label={t('password')}
      description={t('setup.passwordHint', { min: MIN_PASSWORD_LENGTH })}
      autoComplete="new-password"
      {...props}
    />
  );
}
