import type { Invoice } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { today, useFormat } from '@/lib';
import { toast } from '@/ui';
import { useInvoiceChanges } from '../api';
import { nextPlanned, proposePayment } from './proposal';

/** Records the proposed payment for today without asking, and offers Undo. */
export function usePayNow() {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  const { addPayment, updatePayment, removePayment } = useInvoiceChanges();

  return async (invoice: Invoice, plan = nextPlanned(invoice)) => {
    const payment = proposePayment(invoice, today(), plan);
    const message = t(payment.discount > 0 ? 'payments.recordedWithDiscount' : 'payments.recorded', {
      amount: format.money(payment.amount),
      discount: format.money(payment.discount),
    });
    if (plan) {
      const { id, date, amount, discount } = plan;
      await updatePayment(invoice.id, id, { ...payment, planned: false });
      toast.undo(message, () => updatePayment(invoice.id, id, { date, amount, discount, planned: true }));
    } else {
      const { id } = (await addPayment(invoice.id, payment)).payment;
      toast.undo(message, () => removePayment(invoice.id, id));
    }
  };
}
