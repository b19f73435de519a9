import type { InvoiceLink } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';

export const invoicePath = ({ invoiceId }: { invoiceId: string }) =>
  `/budget/invoices/${encodeURIComponent(invoiceId)}`;

/** Leads from a line to an invoice or a quote that is on it. */
export function InvoiceName({ link }: { link: InvoiceLink }) {
  const { t } = useTranslation('budget');
  const kind = link.itemizedAmount < 0 ? 'credit' : link.invoiceKind;
  return (
    <Link to={invoicePath(link)}>
      {t(`invoice.${link.invoiceStatus === 'quotation' ? 'quotation' : kind}`)} {link.invoiceNumber}
    </Link>
  );
}
