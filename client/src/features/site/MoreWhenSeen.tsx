import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { Button } from '@/ui';
import styles from './site.module.css';

/** The end of an endless list. It asks for the next page as it comes near the window. */
export function MoreWhenSeen({ query }: { query: UseInfiniteQueryResult }) {
  const { t } = useTranslation();
  const ref = useRef<HTMLDivElement>(null);
  const { hasNextPage, isFetching, isFetchNextPageError, fetchNextPage, dataUpdatedAt } = query;
  const isReady = hasNextPage && !isFetching && !isFetchNextPageError;

  // Observing anew after each page notices an end that has stayed in view, as it does when a page is all folded away.
  useEffect(() => {
    if (!isReady || !ref.current) return;
    const observer = new IntersectionObserver(
      (changes) => changes.some(({ isIntersecting }) => isIntersecting) && void fetchNextPage({ cancelRefetch: false }),
      { rootMargin: '800px' },
    );
    observer.observe(ref.current);
    return () => observer.disconnect();
  }, [isReady, fetchNextPage, dataUpdatedAt]);

  if (!hasNextPage) return null;
  return (
    <div ref={ref} role="status" className={styles.more}>
      {t(isFetchNextPageError ? 'list.moreFailed' : 'list.loadingMore')}
      {isFetchNextPageError && <Button onPress={() => fetchNextPage()}>{t('actions.retry')}</Button>}
    </div>
  );
}
