import { noop } from '@tanstack/react-query';
import { lazy, Suspense, useEffect } from 'react';
import { Navigate, useLocation } from 'react-router';
import { useAuth } from '@/features/account';
import { useSettings } from '@/features/project';
import { expiredLogin, setProjectTimeZone } from '@/lib';
import { Shell } from './shell/Shell';
import { useLiveUpdates } from './useLiveUpdates';

const loadDialog = () => import('@/features/signin/ExpiredLoginDialog');
const ExpiredLoginDialog = lazy(async () => ({ default: (await loadDialog()).ExpiredLoginDialog }));

export function SignedIn() {
  const { user, setupRequired, signedOut } = useAuth();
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
      <Shell user={user} />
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
