import { noop } from '@tanstack/react-query';
import { lazy, Suspense, useEffect, type ComponentType } from 'react';
import { Navigate, useLocation } from 'react-router';
import { useAuth } from '@/features/account';
import { useSettings } from '@/features/project';
import { withAllTexts } from '@/i18n';
import { expiredLogin, setProjectTimeZone } from '@/lib';
import { Later, ReadOnlyContext } from '@/ui';
import { Search } from './search/Search';
import { Shell } from './shell/Shell';
import { useLiveUpdates } from './useLiveUpdates';

const loadDialog = () => import('@/features/signin/ExpiredLoginDialog');
const ExpiredLoginDialog = lazy(async () => ({ default: (await loadDialog()).ExpiredLoginDialog }));

const ContractorShell = lazy(async () => ({
  default: (await withAllTexts(import('./shell/ContractorShell'))).ContractorShell,
}));

// It is out of reach only on a first visit that loses its signal, when nothing is waiting yet.
const OutboxIndicator = lazy<ComponentType>(() =>
  withAllTexts(import('@/features/outbox/OutboxIndicator')).then(
    (module) => ({ default: module.OutboxIndicator }),
    () => ({ default: () => null }),
  ),
);

export function SignedIn() {
  const { user, canEdit, isContractor, setupRequired, signedOut } = useAuth();
  const { pathname, search, hash } = useLocation();
  const isExpired = expiredLogin.useValue() !== null;

  // By the time the login expires, an upgrade may have removed the dialog's file. Fetch it once the page has settled.
  useEffect(() => {
    const timer = setTimeout(() => void loadDialog().catch(noop), 5_000);
    return () => clearTimeout(timer);
  }, []);

  if (setupRequired) return <Navigate to="/setup" replace />;
  if (!user) return <Navigate to="/login" replace state={signedOut ? null : { from: pathname + search + hash }} />;
  return (
    <>
      <KeepCurrent />
      <ReadOnlyContext value={!canEdit}>
        {isContractor ? (
          <Suspense>
            <ContractorShell />
          </Suspense>
        ) : (
          <Shell user={user} />
        )}
      </ReadOnlyContext>
      <Search />
      <Later>
        <OutboxIndicator />
      </Later>
      <Suspense>{isExpired && <ExpiredLoginDialog />}</Suspense>
    </>
  );
}

/** Keeps the data and the date in step with the server's. Both need a login. */
function KeepCurrent() {
  useLiveUpdates();
  const timeZone = useSettings().data?.timeZone;
  useEffect(() => {
    setProjectTimeZone(timeZone);
    return () => setProjectTimeZone(undefined);
  }, [timeZone]);
  return null;
}
