import type { DavAddresses } from '@cornerstone/contracts';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { Copyable, Disclosure, DownloadLink, Notice, Row, Section, Stack } from '@/ui';
import { PROFILE_URL } from './api';
import styles from './Guides.module.css';

type App = 'iphone' | 'android' | 'thunderbird' | 'google' | 'outlook';

/** The steps for each app, with what they ask for right below them. */
export function Guides({ serverUrl, subscriptionUrl }: DavAddresses) {
  const { t } = useTranslation('phone');
  const { user } = useAuth();

  const unavailable = <Notice>{t('unavailable')}</Notice>;
  const profile = (
    <Row>
      <DownloadLink href={PROFILE_URL} variant="primary" icon={Download}>
        {t('profile')}
      </DownloadLink>
    </Row>
  );
  const account = (
    <>
      <Copyable label={t('server')} text={serverUrl} />
      {user && <Copyable label={t('userName')} text={user.email} />}
    </>
  );
  const subscription = subscriptionUrl ? (
    <Copyable label={t('subscription')} text={subscriptionUrl} description={t('subscriptionHint')} />
  ) : (
    unavailable
  );

  return (
    <Section level={3} title={t('guides')}>
      <Stack gap={1}>
        <Guide app="iphone">{subscriptionUrl ? profile : unavailable}</Guide>
        <Guide app="android">{account}</Guide>
        <Guide app="thunderbird">{account}</Guide>
        <Guide app="google">{subscription}</Guide>
        <Guide app="outlook">{subscription}</Guide>
      </Stack>
    </Section>
  );
}

function Guide({ app, children }: { app: App; children: ReactNode }) {
  const { t } = useTranslation('phone');
  return (
    <Disclosure title={t(`${app}.title`)}>
      <Stack className={styles.guide}>
        <ol>
          {(['first', 'second', 'third'] as const).map((step) => (
            <li key={step}>{t(`${app}.${step}`)}</li>
          ))}
        </ol>
        {children}
      </Stack>
    </Disclosure>
  );
}
