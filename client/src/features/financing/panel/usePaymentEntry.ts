import type { SourcePayment } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { recordPath, useFormat } from '@/lib';
import type { Entry } from './Entries';

export function usePaymentEntry() {
  const { t } = useTranslation('financing');
  const { money, date } = useFormat();
  return (payment: SourcePayment): Entry => ({
    id: payment.id,
    name: payment.vendorName,
    to: recordPath('invoice', payment.invoiceId),
    amount: payment.amount,
    details: [
      payment.invoiceNumber,
      t(payment.amount < 0 ? 'payments.refundedOn' : 'payments.paidOn', { date: date(payment.date) }),
      payment.amount === payment.paymentAmount ? null : t('payments.partOf', { amount: money(payment.paymentAmount) }),
      payment.claimedOn && t('payments.claimedOn', { date: date(payment.claimedOn) }),
    ],
  });
}
