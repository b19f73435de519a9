import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { Copyable, Notice, Section, Stack } from '@/ui';
import { DigestChooser } from './DigestChooser';
import { ServerSetup } from './ServerSetup';

const SAMPLE_SETTINGS = 'SMTP_HOST=smtp.example.com\nSMTP_USER=house@example.com\nSMTP_PASSWORD=';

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
        <Stack gap={6}>
          <Notice>{t(isAdmin ? 'off.admin' : 'off.others')}</Notice>
          {isAdmin && <Copyable label={t('off.variables')} text={SAMPLE_SETTINGS} description={t('off.hint')} />}
        </Stack>
      )}
    </Section>
  );
}
