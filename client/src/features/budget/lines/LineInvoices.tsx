import type { InvoiceLink } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { owedOn } from '../figures';
import { InvoiceName } from './InvoiceName';
import styles from './lines.module.css';

export function LineInvoices({ links }: { links: InvoiceLink[] }) {
  const { t } = useTranslation('budget');
  const { date, money } = useFormat();

  const standing = (owed: number) => (owed === 0 ? t('invoice.paid') : t('invoice.open', { amount: money(owed) }));

  return (
    links.length > 0 && (
      <ul className={styles.invoices}>
        {links.map((link) => {
          const isQuote = link.invoiceStatus === 'quotation';
          return (
            <li key={link.invoiceBudgetLineId}>
              <InvoiceName link={link} />
              <span>{money(isQuote ? link.itemizedAmount : link.actualCost)}</span>
              <span>{date(link.invoiceDate)}</span>
              <span>{!isQuote && standing(owedOn(link))}</span>
            </li>
          );
        })}
      </ul>
    )
  );
}
