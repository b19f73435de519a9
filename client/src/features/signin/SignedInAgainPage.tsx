import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { Navigate } from 'react-router';
import { useAuth } from '@/features/account';
import { LinkButton } from '@/ui';
import { Entrance } from './Entrance';

/** Where the tab ends that was opened only to renew a login. A browser may refuse to close it. */
export function SignedInAgainPage() {
  const { t } = useTranslation('joining');
  const isSignedIn = useAuth().user !== null;
  useEffect(() => {
    if (isSignedIn) close();
  }, [isSignedIn]);

  if (!isSignedIn) return <Navigate to="/login" replace />;
  return (
    <Entrance title={t('again.title')} intro={t('again.intro')}>
      <LinkButton href="/">{t('again.stay')}</LinkButton>
    </Entrance>
  );
}
