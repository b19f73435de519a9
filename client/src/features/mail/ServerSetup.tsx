import { Send } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { Button, Notice, QueryView, Section, Stack } from '@/ui';
import { useMailSetup, useTestMail } from './api';
import { MailNotice } from './MailNotice';

/** Only shows and tests: the server is named by environment variables. */
export function ServerSetup() {
  const { t } = useTranslation('mail');
  const { user, resetByMail } = useAuth();
  const setup = useMailSetup();
  const { data: receipt, mutateAsync: test } = useTestMail();
  return (
    <Section level={3} title={t('server.title')}>
      <Stack gap={3}>
        <QueryView query={setup}>
          {({ server }) =>
            server && <p>{t('server.way', { ...server, security: t(`server.security.${server.security}`) })}</p>
          }
        </QueryView>
        {!resetByMail && <Notice tone="warning">{t('server.noLinks')}</Notice>}
        <div>
          <Button icon={Send} onPress={() => test()}>
            {t('server.test')}
          </Button>
        </div>
        {receipt && <MailNotice {...receipt} to={user?.email ?? ''} />}
      </Stack>
    </Section>
  );
}
