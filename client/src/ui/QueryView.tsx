import type { UseQueryResult } from '@tanstack/react-query';
import { CircleAlert, CloudOff } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ApiError, describeError, hasErrorCode, serverReachable, UNREACHABLE } from '@/lib';
import { Button } from './Button';
import { EmptyState } from './EmptyState';
import styles from './States.module.css';

/** Shows a query's data, or that it is loading or has failed. Data stays on the screen when a refetch fails. */
export function QueryView<T>({ query, children }: { query: UseQueryResult<T>; children: (data: T) => ReactNode }) {
  if (query.data !== undefined && !hasErrorCode(query.error, 'NOT_FOUND')) return children(query.data);
  return query.isError ? <ErrorState error={query.error} onRetry={() => query.refetch()} /> : <Loading />;
}

/** Long enough for what is kept on the device to arrive. */
const HOPE_MS = 1_500;

/** Says so when there is no connection to wait for: with one bar of signal, a request takes long to fail. */
export function Loading() {
  const { t } = useTranslation();
  const isReachable = serverReachable.useValue();
  const [hasWaited, setWaited] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setWaited(true), HOPE_MS);
    return () => clearTimeout(timer);
  }, []);

  if (hasWaited && !isReachable) return <ErrorState error={ApiError.unreachable()} />;
  return (
    <div role="status" className={styles.loading} data-loading>
      <span className="visually-hidden">{t('loading')}</span>
      <i />
      <i />
      <i />
    </div>
  );
}

export function ErrorState({ error, onRetry }: { error: unknown; onRetry?: () => unknown }) {
  const { t } = useTranslation();
  return (
    <div role="alert">
      <EmptyState
        icon={hasErrorCode(error, UNREACHABLE) ? CloudOff : CircleAlert}
        title={t('loadFailed')}
        action={onRetry && <Button onPress={onRetry}>{t('actions.retry')}</Button>}
      >
        {describeError(error)}
      </EmptyState>
    </div>
  );
}
