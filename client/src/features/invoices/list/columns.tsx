import type { Invoice, InvoiceTotals } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useFormat, useRecordRoute } from '@/lib';
import { Badge, useIsReadOnly } from '@/ui';
import { CompactRow, type Column } from '@/ui/table';
import { INVOICES_PATH } from '../api';
import shared from '../invoices.module.css';
import { InvoiceStanding } from '../InvoiceStanding';
import { useWords } from '../useWords';
import styles from './list.module.css';
import { PayButton } from './PayButton';

export function useColumns(totals: InvoiceTotals | undefined): Column<Invoice>[] {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  const { nameOf, shortNameOf } = useWords();
  const { hrefOf } = useRecordRoute(INVOICES_PATH);
  const isReadOnly = useIsReadOnly();
  const figure = (name: 'amount' | 'paidAmount' | 'openAmount') => ({
    width: '7.5rem',
    align: 'end' as const,
    cell: (invoice: Invoice) => invoice[name] !== 0 && format.money(invoice[name]),
    total: () => totals && format.money(totals[name]),
  });

  const columns: Column<Invoice>[] = [
    {
      id: 'vendor_name',
      header: t('fields.vendor'),
      width: 'minmax(8rem, 1.6fr)',
      sortable: true,
      cell: (invoice) => (
        <Link
          to={hrefOf(invoice.id)}
          className={styles.vendor}
          aria-label={`${invoice.vendorName}, ${nameOf(invoice)}`}
        >
          {invoice.vendorName}
        </Link>
      ),
    },
    { id: 'number', header: t('fields.number'), width: 'minmax(5rem, 1.2fr)', optional: true, cell: shortNameOf },
    {
      id: 'lines',
      header: t('fields.for'),
      width: 'minmax(8rem, 1.2fr)',
      optional: true,
      cell: ({ budgetLines, remainingAmount, status }) =>
        remainingAmount !== 0 && status !== 'quotation' ? (
          <Badge tone="warning">{t(budgetLines.length > 0 ? 'list.partlyAssigned' : 'concern.unassigned')}</Badge>
        ) : (
          [...new Set(budgetLines.map(({ itemName }) => itemName))].join(', ')
        ),
    },
    {
      id: 'date',
      header: t('fields.date'),
      width: '7rem',
      sortable: true,
      optional: true,
      cell: ({ date }) => format.date(date),
    },
    {
      id: 'due_date',
      header: t('fields.dueDate'),
      width: '7rem',
      sortable: true,
      optional: true,
      hidden: true,
      cell: ({ dueDate }) => dueDate && format.date(dueDate),
    },
    {
      id: 'status',
      header: t('fields.status'),
      width: '11.5rem',
      sortable: true,
      cell: (invoice) => <InvoiceStanding invoice={invoice} />,
    },
    {
      ...figure('amount'),
      id: 'amount',
      header: t('fields.amount'),
      sortable: true,
      cell: (invoice) => <Amount invoice={invoice} />,
    },
    { ...figure('paidAmount'), id: 'paid', header: t('fields.paid'), optional: true, hidden: true },
    { ...figure('openAmount'), id: 'open', header: t('fields.open') },
    {
      id: 'pay',
      header: t('list.payColumn'),
      width: '4rem',
      align: 'end',
      cell: (invoice) => <PayButton invoice={invoice} />,
    },
  ];
  return columns.filter(({ id }) => !isReadOnly || id !== 'pay');
}

/** A quotation's amount stands in brackets, as it is in no total. */
function Amount({ invoice: { amount, status } }: { invoice: Invoice }) {
  const text = useFormat().money(amount);
  return status === 'quotation' ? <span className={shared.muted}>({text})</span> : text;
}

export function CompactInvoice({ invoice }: { invoice: Invoice }) {
  const { shortNameOf } = useWords();
  return (
    <div className={styles.compact}>
      <CompactRow
        to={useRecordRoute(INVOICES_PATH).hrefOf(invoice.id)}
        title={invoice.vendorName}
        detail={shortNameOf(invoice)}
        trailing={
          <span className={shared.trailing}>
            <Amount invoice={invoice} />
            <InvoiceStanding invoice={invoice} />
          </span>
        }
      />
      <PayButton invoice={invoice} />
    </div>
  );
}
