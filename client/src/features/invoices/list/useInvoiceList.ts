import { useTranslation } from 'react-i18next';
import { useRecordOptions } from '@/features/project';
import { useList } from '@/ui/table';
import { useInvoicePages, type InvoiceQuery } from '../api';
import { useColumns } from './columns';
import { CONCERNS } from './Concerns';

const SORT_KEYS = ['date', 'amount', 'status', 'vendor_name', 'due_date'] as const;
const STATUSES = ['pending', 'paid', 'claimed', 'quotation'] as const;

/** The list's state, and the request and the invoices that it comes to. */
export function useInvoiceList() {
  const { t } = useTranslation('invoices');
  const { vendors } = useRecordOptions();
  const definition = {
    defaultSort: { by: 'date', descending: true },
    filters: [
      { id: 'concern', label: t('concern.label'), options: CONCERNS.map((id) => ({ id, label: t(`concern.${id}`) })) },
      { id: 'vendor', label: t('fields.vendor'), options: vendors },
      { id: 'status', label: t('fields.status'), options: STATUSES.map((id) => ({ id, label: t(`status.${id}`) })) },
    ],
  };
  // The request follows from the list's state, and the columns' totals from its answer.
  const { search, chosen, sort } = useList({ ...definition, columns: useColumns(undefined) });
  const query: InvoiceQuery = {
    q: search.trim() || undefined,
    concern: CONCERNS.find((concern) => concern === chosen.concern),
    vendorId: chosen.vendor,
    status: STATUSES.find((status) => status === chosen.status),
    sortBy: SORT_KEYS.find((key) => key === sort.by),
    sortOrder: sort.descending ? 'desc' : 'asc',
  };
  const pages = useInvoicePages(query);
  return { query, pages, list: useList({ ...definition, columns: useColumns(pages.data?.latest?.totals) }) };
}
