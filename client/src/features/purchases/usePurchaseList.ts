import type { HouseholdSummary } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { useRecordOptions } from '@/features/project';
import { NONE, orNull, useList, type Bulk } from '@/ui/table';
import { deletePurchase, patchPurchase, usePurchaseChanges, type PurchaseQuery } from './api';
import { useColumns } from './columns';
import { STATUSES, useWords } from './useWords';

const SORT_KEYS = ['name', 'status', 'order_date', 'target_delivery_date'] as const;
const asStatus = (text: string | undefined) => STATUSES.find((status) => status === text);

/** The list's state, the request that it comes to, and what can be done to many of its rows. */
export function usePurchaseList() {
  const { t } = useTranslation('purchases');
  const { isAdmin } = useAuth();
  const { statuses, categories } = useWords();
  const { areas, vendors } = useRecordOptions();
  const { refresh } = usePurchaseChanges();
  const status = { label: t('fields.status'), options: statuses };
  const category = { label: t('fields.category'), options: categories };
  const vendor = { label: t('fields.vendor'), options: vendors };
  const area = { label: t('fields.area'), options: [...areas, { id: NONE, label: t('none.area') }] };

  const list = useList({
    columns: useColumns(),
    defaultSort: { by: 'target_delivery_date', descending: false },
    filters: [
      { id: 'status', ...status },
      { id: 'category', ...category },
      { id: 'vendor', ...vendor },
      { id: 'area', ...area },
    ],
  });

  const { search, chosen, sort } = list;
  const query: PurchaseQuery = {
    q: search.trim() || undefined,
    status: asStatus(chosen.status),
    category: chosen.category,
    vendorId: chosen.vendor,
    areaId: chosen.area,
    sortBy: SORT_KEYS.find((key) => key === sort.by),
    sortOrder: sort.descending ? 'desc' : 'asc',
  };

  const bulk: Bulk<HouseholdSummary> = {
    nameOf: ({ name }) => name,
    refresh,
    edits: [
      {
        ...status,
        apply: ({ id }, chosen) => patchPurchase(id, { status: asStatus(chosen) }),
        revert: ({ id, status, actualDeliveryDate }) => patchPurchase(id, { status, actualDeliveryDate }),
      },
      {
        ...category,
        apply: ({ id }, category) => patchPurchase(id, { category }),
        revert: ({ id, category }) => patchPurchase(id, { category }),
      },
      {
        ...vendor,
        options: [...vendors, { id: NONE, label: t('none.vendor') }],
        apply: ({ id }, chosen) => patchPurchase(id, { vendorId: orNull(chosen) }),
        revert: ({ id, vendor }) => patchPurchase(id, { vendorId: vendor?.id ?? null }),
      },
      {
        ...area,
        apply: ({ id }, chosen) => patchPurchase(id, { areaId: orNull(chosen) }),
        revert: ({ id, area }) => patchPurchase(id, { areaId: area?.id ?? null }),
      },
    ],
    remove: isAdmin ? ({ id }) => deletePurchase(id) : undefined,
  };
  return { list, query, bulk };
}
