import { BookUser } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { ExportMenu } from '@/features/exports';
import { ImportLink } from '@/features/importing';
import { useLabelName, useLabels } from '@/features/project';
import { matchesSearch, useFormat } from '@/lib';
import { Editing, EmptyState, PageHeader } from '@/ui';
import { List, ListToolbar, sortRows, useList, type Bulk } from '@/ui/table';
import { deleteVendor, patchVendor, useVendorChanges, useVendors } from '../api';
import { useVendorRoute } from '../useVendorRoute';
import { useVendorWork } from '../useVendorWork';
import { AddVendor } from './AddVendor';
import { CompactVendor, SORT_KEYS, useColumns, type VendorRow } from './columns';

const NO_TRADE = 'none';

export function VendorList() {
  const { t } = useTranslation('contacts');
  const { locale } = useFormat();
  const { isAdmin } = useAuth();
  const query = useVendors();
  const work = useVendorWork();
  const panel = useVendorRoute();
  const nameOf = useLabelName();
  const { refresh } = useVendorChanges();
  const [addedId, setAddedId] = useState<string>();

  const trades = [
    ...(useLabels('trades').data ?? []).map((trade) => ({ id: trade.id, label: nameOf(trade) })),
    { id: NO_TRADE, label: t('noTrade') },
  ];
  const list = useList({
    columns: useColumns(),
    filters: [{ id: 'trade', label: t('fields.trade'), options: trades }],
    defaultSort: { by: 'name', descending: false },
  });

  const isWanted = ({ name, trade, tradeName, phone, email, address }: VendorRow) =>
    (!list.chosen.trade || list.chosen.trade === (trade?.id ?? NO_TRADE)) &&
    matchesSearch([name, tradeName, phone, email, address].join(' '), list.search);
  const rows = query.data
    ?.map((vendor) => ({
      ...vendor,
      tradeName: vendor.trade && nameOf(vendor.trade),
      nextWork: work?.get(vendor.id)?.find(({ status }) => status !== 'completed'),
    }))
    .filter(isWanted);
  const sorted = rows && sortRows(rows, list.sort, locale, SORT_KEYS);

  const bulk: Bulk<VendorRow> = {
    nameOf: ({ name }) => name,
    edits: [
      {
        label: t('fields.trade'),
        options: trades,
        apply: ({ id }, tradeId) => patchVendor(id, { tradeId: tradeId === NO_TRADE ? null : tradeId }),
        revert: ({ id, trade }) => patchVendor(id, { tradeId: trade?.id ?? null }),
      },
    ],
    remove: isAdmin ? ({ id }) => deleteVendor(id) : undefined,
    refresh,
  };

  return (
    <>
      <PageHeader title={t('title')} actions={query.data?.length !== 0 && <ImportLink kind="vendors" inHeader />} />
      <ListToolbar list={list}>
        {sorted && <ExportMenu shown={{ kind: 'vendors', ids: sorted.map(({ id }) => id) }} />}
      </ListToolbar>
      <List
        label={t('title')}
        list={list}
        query={query}
        rows={sorted}
        compactRow={(row) => <CompactVendor vendor={row} />}
        activeId={panel.openId ?? addedId}
        onOpen={({ id }) => panel.open(id)}
        bulk={bulk}
        empty={
          <EmptyState icon={BookUser} title={t('empty.title')} action={<ImportLink kind="vendors" />}>
            <Editing>{t('empty.text')}</Editing>
          </EmptyState>
        }
      >
        <AddVendor onAdded={setAddedId} />
      </List>
    </>
  );
}
