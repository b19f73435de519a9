import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { Notice, Section, Stack } from '@/ui';
import { DigestChooser } from './DigestChooser';
import { ServerSetup } from './ServerSetup';

export function MailSection() {
  const { t } = useTranslation(['mail', 'settings']);
  const { isAdmin, mailEnabled } = useAuth();
  return (
    <Section title={t('settings:mail.title')} description={t('intro')}>
      {mailEnabled ? (
        <Stack gap={6}>
          <DigestChooser />
          {isAdmin && <ServerSetup />}
        </Stack>
      ) : (
        <Notice>{t(isAdmin ? 'off.admin' : 'off.others')}</Notice>
      )}
    </Section>
  );
}
