import { useTranslation } from 'react-i18next';
import { useRecordOptions } from '@/features/project';
import { NONE, useList } from '@/ui/table';
import type { WorkItemQuery } from '../api';
import { STATUSES } from '../status';
import { usePhases } from '../usePhases';
import { useColumns } from './columns';

const SORT_KEYS = ['title', 'status', 'start_date', 'end_date'] as const;

/** The list's state, and the request that it comes to. */
export function useWorkList() {
  const { t } = useTranslation('workitems');
  const { areas, vendors, people } = useRecordOptions();
  const phases = usePhases();
  const list = useList({
    columns: useColumns(),
    defaultSort: { by: 'start_date', descending: false },
    filters: [
      { id: 'status', label: t('fields.status'), options: STATUSES.map((id) => ({ id, label: t(`status.${id}`) })) },
      { id: 'phase', label: t('fields.phase'), options: phases.options },
      { id: 'area', label: t('fields.area'), options: [...areas, { id: NONE, label: t('none.area') }] },
      { id: 'vendor', label: t('fields.vendor'), options: vendors },
      { id: 'person', label: t('fields.person'), options: people },
    ],
  });

  const { search, chosen, sort } = list;
  const query: WorkItemQuery = {
    q: search.trim() || undefined,
    status: STATUSES.find((status) => status === chosen.status),
    phase: chosen.phase,
    areaId: chosen.area,
    assignedVendorId: chosen.vendor,
    assignedUserId: chosen.person,
    sortBy: SORT_KEYS.find((key) => key === sort.by),
    sortOrder: sort.descending ? 'desc' : 'asc',
  };
  return { list, query };
}
