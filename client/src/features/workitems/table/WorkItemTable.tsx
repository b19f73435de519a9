import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Button, ErrorState, Loading } from '@/ui';
import { DataTable } from '@/ui/table';
import { useWorkItemPages } from '../api';
import { usePanelRoute } from '../usePanelRoute';
import { AddWorkItem } from './AddWorkItem';
import { CompactWorkItem, useColumns } from './columns';
import styles from './table.module.css';
import { useListQuery } from './useListQuery';

export function WorkItemTable() {
  const { t } = useTranslation(['workitems', 'common']);
  const { query, sort, setSort } = useListQuery();
  const pages = useWorkItemPages(query);
  const columns = useColumns();
  const panel = usePanelRoute();
  const [addedId, setAddedId] = useState<string>();

  const { data, hasNextPage, isFetchNextPageError } = pages;
  const loadMore = () => pages.fetchNextPage({ cancelRefetch: false });

  if (!data) return pages.isError ? <ErrorState error={pages.error} onRetry={() => pages.refetch()} /> : <Loading />;
  return (
    <div className={styles.list}>
      <DataTable
        label={t('list')}
        columns={columns}
        compactRow={(item) => <CompactWorkItem item={item} />}
        rows={data.items}
        totalRows={data.total}
        onLoadMore={hasNextPage && !pages.isFetching && !isFetchNextPageError ? () => void loadMore() : undefined}
        sort={sort}
        onSortChange={setSort}
        viewKey={`work-items ${JSON.stringify(query)}`}
        activeId={panel.openId ?? addedId}
        onOpen={(item) => panel.open(item.id)}
      >
        {data.total === 0 && query.q && <p className={styles.note}>{t('table.noMatch', { search: query.q })}</p>}
        {hasNextPage && (
          <p className={styles.note}>
            {t(isFetchNextPageError ? 'table.moreFailed' : 'table.loadingMore')}
            {isFetchNextPageError && <Button onPress={loadMore}>{t('common:actions.retry')}</Button>}
          </p>
        )}
      </DataTable>
      <AddWorkItem onAdded={setAddedId} />
    </div>
  );
}
