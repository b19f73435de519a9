import { LogOut } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useSignOut } from '@/features/account';
import { Button, Page, PageHeader } from '@/ui';
import { AccountSection } from './AccountSection';
import { AppearanceSection } from './AppearanceSection';

export function SettingsPage() {
  const { t } = useTranslation(['settings', 'app']);
  const signOut = useSignOut();
  return (
    <Page title={t('title')} narrow>
      <PageHeader title={t('title')} />
      <AccountSection />
      <AppearanceSection />
      <div>
        <Button icon={LogOut} onPress={signOut}>
          {t('app:signOut')}
        </Button>
      </div>
    </Page>
  );
}
