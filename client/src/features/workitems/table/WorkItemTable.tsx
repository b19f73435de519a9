import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { List } from '@/ui/table';
import { useWorkItemPages } from '../api';
import { usePanelRoute } from '../usePanelRoute';
import { AddWorkItem } from './AddWorkItem';
import { CompactWorkItem } from './columns';
import { useWorkBulk } from './useWorkBulk';
import { useWorkList } from './useWorkList';

export function WorkItemTable() {
  const { t } = useTranslation('workitems');
  const { list, query } = useWorkList();
  const pages = useWorkItemPages(query);
  const bulk = useWorkBulk();
  const panel = usePanelRoute();
  const [addedId, setAddedId] = useState<string>();

  return (
    <List
      label={t('list')}
      list={list}
      query={pages}
      rows={pages.data?.items}
      totalRows={pages.data?.total}
      compactRow={(item) => <CompactWorkItem item={item} />}
      activeId={panel.openId ?? addedId}
      onOpen={(item) => panel.open(item.id)}
      bulk={bulk}
    >
      <AddWorkItem onAdded={setAddedId} />
    </List>
  );
}
