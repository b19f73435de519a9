import type { Invoice } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { recordPath, today, useFormat } from '@/lib';
import { Row, Stack } from '@/ui';
import styles from '../invoices.module.css';
import { InvoiceStanding } from '../InvoiceStanding';
import { proposePayment } from '../payments/proposal';

/** From the amount to what is open, and the terms in words. */
export function Balance({ invoice }: { invoice: Invoice }) {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  const isQuotation = invoice.status === 'quotation';
  const sentences = useTermSentences(invoice);
  const term = (label: string, amount: number) => (
    <div>
      <dt>{label}</dt>
      <dd className={styles.figure}>{format.money(amount)}</dd>
    </div>
  );
  return (
    <Stack gap={3}>
      <Row justify="space-between">
        <Link to={recordPath('vendor', invoice.vendorId)}>{invoice.vendorName}</Link>
        <InvoiceStanding invoice={invoice} />
      </Row>
      {isQuotation ? (
        <p>{t('terms.quotation', { amount: format.money(invoice.amount) })}</p>
      ) : (
        <dl className={styles.sum}>
          {term(t('fields.amount'), invoice.amount)}
          {invoice.paidAmount !== 0 && term(t('fields.paid'), -invoice.paidAmount)}
          {invoice.savedAmount !== 0 && term(t('fields.discount'), -invoice.savedAmount)}
          {term(t('fields.open'), invoice.openAmount)}
        </dl>
      )}
      {sentences.map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
    </Stack>
  );
}

function useTermSentences(invoice: Invoice): string[] {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  const { dues, cashDiscount, retainedUntil } = invoice;
  const sentences: string[] = [];
  if (dues.overdueAmount > 0) sentences.push(t('terms.overdue', { amount: format.money(dues.overdueAmount) }));
  if (cashDiscount && dues.discountAmount > 0) {
    sentences.push(
      t(cashDiscount.until < today() ? 'terms.discountMissed' : 'terms.discount', {
        date: format.date(cashDiscount.until, 'long'),
        amount: format.money(proposePayment(invoice, cashDiscount.until).amount),
        saving: format.money(dues.discountAmount),
      }),
    );
  }
  if (dues.heldAmount > 0) {
    const amount = format.money(dues.heldAmount);
    sentences.push(
      retainedUntil
        ? t(retainedUntil < today() ? 'terms.heldEnded' : 'terms.heldUntil', {
            amount,
            date: format.date(retainedUntil, 'long'),
          })
        : t('terms.held', { amount }),
    );
  }
  return sentences;
}
