import type { Invoice } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { today, useFormat } from '@/lib';
import { Badge } from '@/ui';

/** The one thing to know about an invoice's payment, the most pressing first. */
export function InvoiceStanding({ invoice }: { invoice: Invoice }) {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  const { status, dues, cashDiscount, openAmount } = invoice;
  const [next] = dues.instalments;
  const on = (date: string) => ({
    date: format.date(date, date.slice(0, 4) === today().slice(0, 4) ? 'short' : 'medium'),
  });

  if (status === 'quotation') return <Badge>{t('status.quotation')}</Badge>;
  if (status !== 'pending') return <Badge tone="success">{t(`status.${status}`)}</Badge>;
  if (openAmount < 0) return <Badge tone="info">{t('standing.owedToYou')}</Badge>;
  if (dues.overdueAmount > 0 && next?.date) return <Badge tone="danger">{t('standing.overdue', on(next.date))}</Badge>;
  if (dues.discountAmount > 0 && cashDiscount && cashDiscount.until >= today()) {
    return <Badge tone="warning">{t('standing.discount', on(cashDiscount.until))}</Badge>;
  }
  if (dues.payableAmount === 0) {
    return <Badge tone="info">{next?.date ? t('standing.heldUntil', on(next.date)) : t('standing.held')}</Badge>;
  }
  return (
    <Badge tone="accent">
      {next?.date && !next.isRetention ? t('standing.due', on(next.date)) : t('status.pending')}
    </Badge>
  );
}
