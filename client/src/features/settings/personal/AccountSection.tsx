import { LogOut } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth, useRename, useSignOut } from '@/features/account';
import { Button, InlineText, Section } from '@/ui';
import { PasswordDialog } from './PasswordDialog';
import { Setting, SettingList } from '../Setting';

export function AccountSection() {
  const { t } = useTranslation(['settings', 'app']);
  const { user } = useAuth();
  const rename = useRename();
  const signOut = useSignOut();
  const [isChangingPassword, setChangingPassword] = useState(false);
  if (!user) return null;
  return (
    <Section title={t('account.title')}>
      <SettingList>
        <Setting name={t('account.name')} hint={t('account.nameHint')}>
          <InlineText
            label={t('account.name')}
            hideLabel
            isRequired
            autoComplete="name"
            value={user.displayName}
            onSave={rename}
          />
        </Setting>
        <Setting name={t('account.email')}>{user.email}</Setting>
        {user.authProvider === 'local' && (
          <Setting name={t('password.name')}>
            <Button onPress={() => setChangingPassword(true)}>{t('password.change')}</Button>
          </Setting>
        )}
      </SettingList>
      <div>
        <Button icon={LogOut} onPress={signOut}>
          {t('app:signOut')}
        </Button>
      </div>
      {isChangingPassword && <PasswordDialog email={user.email} onClose={() => setChangingPassword(false)} />}
    </Section>
  );
}
