import type { HouseholdSummary } from '@cornerstone/contracts';
import { Package, PackageCheck } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { areaPath } from '@/features/project';
import { useFormat, useRecordRoute } from '@/lib';
import { Badge, InlineSelect, InlineText } from '@/ui';
import { CompactRow, OpenLink, type Column } from '@/ui/table';
import { usePurchaseChanges } from './api';
import { useWords } from './useWords';

export const PURCHASES_PATH = '/schedule/purchases';

const deliveryDateOf = (item: HouseholdSummary) => item.actualDeliveryDate ?? item.targetDeliveryDate;

export function useColumns(): Column<HouseholdSummary>[] {
  const { t } = useTranslation(['purchases', 'common']);
  const format = useFormat();
  const { statuses, categories } = useWords();
  const { update } = usePurchaseChanges();
  const { hrefOf } = useRecordRoute(PURCHASES_PATH);
  const date = (value: string | null) => value && format.date(value);

  return [
    {
      id: 'name',
      header: t('fields.name'),
      width: 'minmax(9rem, 2fr)',
      sortable: true,
      editable: true,
      cell: ({ id, name }) => (
        <InlineText
          cell
          isRequired
          label={`${t('fields.name')}: ${name}`}
          value={name}
          onSave={(name) => update(id, { name })}
        />
      ),
    },
    {
      id: 'status',
      header: t('fields.status'),
      width: '10.5rem',
      sortable: true,
      editable: true,
      optional: true,
      cell: ({ id, name, status }) => (
        <InlineSelect
          cell
          label={`${t('fields.status')}: ${name}`}
          options={statuses}
          value={status}
          onSave={(status) => update(id, { status })}
        />
      ),
    },
    {
      id: 'category',
      header: t('fields.category'),
      width: '8rem',
      hidden: true,
      optional: true,
      cell: ({ category }) => categories.find(({ id }) => id === category)?.label,
    },
    {
      id: 'vendor',
      header: t('fields.vendor'),
      width: 'minmax(6rem, 1.6fr)',
      optional: true,
      cell: ({ vendor }) => vendor?.name,
    },
    {
      id: 'area',
      header: t('fields.area'),
      width: 'minmax(6rem, 1fr)',
      optional: true,
      hidden: true,
      cell: ({ area }) => area && areaPath(area),
    },
    {
      id: 'quantity',
      header: t('fields.quantity'),
      width: '5rem',
      align: 'end',
      optional: true,
      hidden: true,
      cell: ({ quantity }) => format.number(quantity),
    },
    {
      id: 'order_date',
      header: t('fields.orderDate'),
      width: '7.5rem',
      align: 'end',
      sortable: true,
      optional: true,
      hidden: true,
      cell: ({ orderDate }) => date(orderDate),
    },
    {
      id: 'target_delivery_date',
      header: t('fields.delivery'),
      width: '12.5rem',
      align: 'end',
      sortable: true,
      cell: (item) => (
        <>
          {item.isLate && <Badge tone="danger">{t('late')}</Badge>} {date(deliveryDateOf(item))}
        </>
      ),
    },
    {
      id: 'cost',
      header: t('fields.cost'),
      width: '8rem',
      align: 'end',
      cell: ({ budgetLineCount, totalPlannedAmount }) => budgetLineCount > 0 && format.money(totalPlannedAmount),
      total: (items) => format.money(items.reduce((sum, item) => sum + item.totalPlannedAmount, 0)),
    },
    {
      id: 'open',
      header: t('common:list.details'),
      width: '3rem',
      hideHeader: true,
      cell: ({ id, name }) => <OpenLink to={hrefOf(id)} name={name} />,
    },
  ];
}

export function CompactPurchase({ item }: { item: HouseholdSummary }) {
  const { t } = useTranslation('purchases');
  const format = useFormat();
  const date = deliveryDateOf(item);
  return (
    <CompactRow
      to={useRecordRoute(PURCHASES_PATH).hrefOf(item.id)}
      icon={item.status === 'arrived' ? <PackageCheck /> : <Package />}
      title={item.name}
      detail={[t(`status.${item.status}`), date && format.date(date), item.vendor?.name].filter(Boolean).join(' · ')}
      trailing={item.isLate && <Badge tone="danger">{t('late')}</Badge>}
    />
  );
}
