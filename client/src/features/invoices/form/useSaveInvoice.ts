import type { Invoice } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { describeError } from '@/lib';
import { toast } from '@/ui';
import { useInvoiceChanges } from '../api';
import { toAmount } from '../cents';
import { useKeepSource, type Source } from '../paper/source';
import { proposePayment } from '../payments/proposal';
import type { InvoiceDraft } from './draft';
import type { Reckoning } from './reckoning';
import { toRequest } from './request';

/** Enters the invoice with what was paid on it, and its paper. */
export function useSaveInvoice() {
  const { t } = useTranslation('invoices');
  const { create, addPayment } = useInvoiceChanges();
  const keep = useKeepSource();

  async function recordPayments(created: Invoice, draft: InvoiceDraft, { advance }: Reckoning) {
    if (created.status !== 'pending') return;
    const { id, date } = created;
    const { invoice } =
      advance > 0 && draft.recordsAdvance
        ? await addPayment(id, { date, amount: toAmount(advance), note: t('form.prepaid.note') })
        : { invoice: created };
    if (draft.isPaid && invoice.dues.payableAmount > 0) await addPayment(id, proposePayment(invoice, date));
  }

  return async (vendorId: string, draft: InvoiceDraft, reckoning: Reckoning, source: Source | null) => {
    const invoice = await create(vendorId, toRequest(draft, reckoning), draft.key);
    // The invoice exists now: the form must close even if the rest fails, or a retry would enter it again.
    await recordPayments(invoice, draft, reckoning).catch(toast.error);
    if (source) {
      await keep(source, invoice.id).catch((error: unknown) =>
        toast.error(t('file.notKept', { reason: describeError(error) })),
      );
    }
    return invoice;
  };
}
