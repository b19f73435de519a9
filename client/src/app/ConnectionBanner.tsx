import { useQueryClient } from '@tanstack/react-query';
import { CloudOff } from 'lucide-react';
import { useEffect, useEffectEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { localeFor } from '@/features/account';
import { serverReachable } from '@/lib';
import { checkServer } from './config';
import styles from './ConnectionBanner.module.css';
import { useShownSince } from './offline/useShownSince';

const RETRY_MS = 3_000;

/** Shows while the server cannot be reached, keeps trying, and refreshes the page's data when it is back. */
export function ConnectionBanner({ onRecover }: { onRecover: () => unknown }) {
  const queryClient = useQueryClient();
  const isReachable = serverReachable.useValue();

  const refresh = useEffectEvent(() => {
    onRecover();
    void queryClient.invalidateQueries();
  });

  useEffect(() => {
    // The outcome arrives through `serverReachable`.
    const check = () => void checkServer().catch(() => undefined);
    const timer = isReachable ? undefined : setInterval(check, RETRY_MS);
    const change = isReachable ? 'offline' : 'online';
    addEventListener(change, check);
    return () => {
      clearInterval(timer);
      removeEventListener(change, check);
      if (!isReachable && serverReachable.get()) refresh();
    };
  }, [isReachable]);

  if (isReachable) return null;
  return (
    <div role="alert" className={styles.banner} data-react-aria-top-layer>
      <CloudOff />
      <Message />
    </div>
  );
}

function Message() {
  const { t, i18n } = useTranslation('app');
  const since = useShownSince();
  if (since === null) return t('unreachable');
  const style = { day: 'numeric', month: 'short', hour: 'numeric', minute: '2-digit' } as const;
  return t('lastSeen', { when: new Date(since).toLocaleString(localeFor(i18n.language), style) });
}
