import type { OidcSetup } from '@cornerstone/contracts';
import { useMutation, useQuery } from '@tanstack/react-query';
import { PlugZap } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { api, unwrap } from '@/lib';
import { Button, Copyable, Notice, QueryView, Section, Stack } from '@/ui';
import { Setting, SettingList } from '../Setting';

const CALLBACK = '/api/auth/oidc/callback';

/** Only shows and tests: the provider is named by environment variables. */
export function SingleSignOnSection() {
  const { t } = useTranslation(['signOn', 'settings']);
  const setup = useQuery({ queryKey: ['oidc'], queryFn: () => unwrap(api.GET('/api/oidc')) });
  return (
    <Section title={t('settings:signOn.title')} description={t('intro')}>
      <QueryView query={setup}>
        {(found) => (
          <Stack gap={6}>
            {found.missing.length > 0 ? (
              <>
                <Notice>{t('off')}</Notice>
                <Copyable
                  label={t('missing')}
                  text={found.missing.map((name) => `${name}=`).join('\n')}
                  description={t('missingHint')}
                />
              </>
            ) : (
              <>
                <Provider setup={found} />
                <ConnectionTest />
              </>
            )}
            <Copyable
              label={t('redirect')}
              text={found.redirectUri ?? location.origin + CALLBACK}
              description={t('redirectHint')}
            />
            {found.redirectUri && new URL(found.redirectUri).hostname !== location.hostname && (
              <Notice tone="warning">{t('otherHost', { host: new URL(found.redirectUri).host })}</Notice>
            )}
          </Stack>
        )}
      </QueryView>
    </Section>
  );
}

function Provider({ setup }: { setup: OidcSetup }) {
  const { issuer, clientId, allowedEmails, openToThePublic, trustsEmail } = setup;
  const { t } = useTranslation('signOn');
  return (
    <SettingList>
      <Setting name={t('issuer')}>{issuer}</Setting>
      <Setting name={t('clientId')}>{clientId}</Setting>
      <Setting name={t('allowed')} hint={t('allowedHint')}>
        {allowedEmails.join(', ') || t(openToThePublic ? 'onlyInvited' : 'everyone')}
      </Setting>
      <Setting name={t('verified')} hint={t('verifiedHint')}>
        {t(trustsEmail ? 'unlessDenied' : 'ifConfirmed')}
      </Setting>
    </SettingList>
  );
}

function ConnectionTest() {
  const { t } = useTranslation('signOn');
  const { data: result, mutateAsync: test } = useMutation({ mutationFn: () => unwrap(api.POST('/api/oidc/test')) });
  return (
    <Stack gap={3}>
      <div>
        <Button icon={PlugZap} onPress={() => test()}>
          {t('test')}
        </Button>
      </div>
      {result && (
        <Notice tone={result.problem ? 'danger' : 'success'}>
          <p>{result.problem ? t(`problems.${result.problem}`) : t('works')}</p>
          {result.detail && <code>{result.detail}</code>}
        </Notice>
      )}
    </Stack>
  );
}
