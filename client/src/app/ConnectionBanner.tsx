import { useQueryClient } from '@tanstack/react-query';
import { CloudOff } from 'lucide-react';
import { useEffect, useEffectEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { serverReachable } from '@/lib';
import { checkServer } from './config';
import styles from './ConnectionBanner.module.css';

const RETRY_MS = 3_000;

/** Shows while the server cannot be reached, keeps trying, and refreshes the page's data when it is back. */
export function ConnectionBanner({ onRecover }: { onRecover: () => unknown }) {
  const { t } = useTranslation('app');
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
      {t('unreachable')}
    </div>
  );
}
