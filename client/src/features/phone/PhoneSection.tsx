import { Smartphone } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { useFormat } from '@/lib';
import { Button, ConfirmDialog, Copyable, Notice, QueryView, Row, Section, Stack } from '@/ui';
import { useDavAccess, useDavChanges } from './api';
import { Guides } from './Guides';

export function PhoneSection() {
  const { t } = useTranslation(['phone', 'settings']);
  const format = useFormat();
  const isContractor = useAuth().user?.role === 'contractor';
  const access = useDavAccess();
  const changes = useDavChanges();
  const [password, setPassword] = useState<string>();
  const [question, setQuestion] = useState<'renew' | 'revoke'>();

  const issue = async () => setPassword((await changes.issue()).token);

  return (
    <Section title={t('settings:phone.title')} description={t(isContractor ? 'introContractor' : 'intro')}>
      <QueryView query={access}>
        {({ createdAt, ...addresses }) =>
          createdAt ? (
            <Stack gap={8}>
              <Stack>
                {password ? (
                  <Copyable label={t('password')} text={password} description={t('shownOnce')} />
                ) : (
                  <p>{t('since', { when: format.moment(createdAt) })}</p>
                )}
                {!addresses.serverUrl.startsWith('https:') && <Notice tone="warning">{t('plainHttp')}</Notice>}
              </Stack>
              <Guides {...addresses} />
              <Row>
                <Button onPress={() => setQuestion('renew')}>{t('renew.action')}</Button>
                <Button onPress={() => setQuestion('revoke')}>{t('revoke.action')}</Button>
              </Row>
            </Stack>
          ) : (
            <Row>
              <Button variant="primary" icon={Smartphone} onPress={issue}>
                {t('start')}
              </Button>
            </Row>
          )
        }
      </QueryView>
      {question && (
        <ConfirmDialog
          title={t(`${question}.title`)}
          confirmLabel={t(`${question}.action`)}
          onConfirm={question === 'renew' ? issue : changes.revoke}
          onClose={() => setQuestion(undefined)}
        >
          {t(`${question}.effect`)}
        </ConfirmDialog>
      )}
    </Section>
  );
}
