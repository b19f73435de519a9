import type { InvoiceLink } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { recordPath } from '@/lib';

/** Leads from a line to an invoice or a quote that is on it. */
export function InvoiceName({ link }: { link: InvoiceLink }) {
  const { t } = useTranslation('budget');
  const kind = link.itemizedAmount < 0 ? 'credit' : link.invoiceKind;
  return (
    <Link to={recordPath('invoice', link.invoiceId)}>
      {t(`invoice.${link.invoiceStatus === 'quotation' ? 'quotation' : kind}`)} {link.invoiceNumber}
    </Link>
  );
}
