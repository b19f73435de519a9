import { CircleAlert, Signpost } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Button, EmptyState, LinkButton, Page } from '@/ui';
import { checkServer } from './config';
import { isReloading } from './upgrade';

export function NotFound() {
  const { t } = useTranslation('app');
  return (
    <Page title={t('notFound.title')}>
      <EmptyState
        level={1}
        icon={Signpost}
        title={t('notFound.title')}
        action={<LinkButton href="/">{t('notFound.action')}</LinkButton>}
      >
        {t('notFound.text')}
      </EmptyState>
    </Page>
  );
}

/** Takes the place of a page that could not be downloaded or drawn. */
export function Crash() {
  const { t } = useTranslation('app');
  const reload = () => checkServer().then(() => location.reload());
  if (isReloading.useValue()) return null;
  return (
    <Page title={t('crash.title')}>
      <div role="alert">
        <EmptyState
          level={1}
          icon={CircleAlert}
          title={t('crash.title')}
          action={<Button onPress={reload}>{t('crash.action')}</Button>}
        >
          {t('crash.text')}
        </EmptyState>
      </div>
    </Page>
  );
}
