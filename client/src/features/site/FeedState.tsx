import type { UseQueryResult } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Button, EmptyState, ErrorState, Loading } from '@/ui';
import type { SiteFilter } from './useSiteFilter';

interface Props {
  query: Pick<UseQueryResult, 'isError' | 'error'> & { refetch: () => unknown };
  /** How many records there are, once that is known. */
  count: number | undefined;
  filter: SiteFilter;
}

/** Says that a feed is loading, has failed, or holds nothing that its filter lets through. */
export function FeedState({ query, count, filter }: Props) {
  const { t } = useTranslation();
  if (count === undefined) {
    return query.isError ? <ErrorState error={query.error} onRetry={() => query.refetch()} /> : <Loading />;
  }
  if (count > 0 || !filter.isFiltered) return null;
  return (
    <EmptyState
      icon={SearchX}
      title={t('list.noMatch')}
      action={<Button onPress={filter.showAll}>{t('list.showAll')}</Button>}
    />
  );
}
