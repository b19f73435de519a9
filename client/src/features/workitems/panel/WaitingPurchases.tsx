import type { PredecessorId } from '@cornerstone/contracts';
import { Package } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Badge, RecordLinks } from '@/ui';
import { useTimeline } from '../api';
import { purchasesWaitingFor } from './waiting';

/** The deliveries that wait for a work item or a milestone. They are linked from the purchase's side. */
export function WaitingPurchases(predecessor: PredecessorId) {
  const { t } = useTranslation('workitems');
  const format = useFormat();
  const purchases = purchasesWaitingFor(useTimeline().data, predecessor);
  if (purchases.length === 0) return null;
  return (
    <RecordLinks
      title={t('related.purchases')}
      records={purchases.map(({ id, name, isLate, targetDeliveryDate }) => ({
        id,
        name,
        to: `/schedule/purchases/${encodeURIComponent(id)}`,
        icon: <Package />,
        detail: isLate ? (
          <Badge tone="danger">{t('related.late')}</Badge>
        ) : (
          targetDeliveryDate && format.date(targetDeliveryDate)
        ),
      }))}
    />
  );
}
