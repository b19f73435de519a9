import type { Invoice, InvoicePage } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useInvoices } from '@/features/invoices';
import { today, useFormat } from '@/lib';
import { LinkRow, LinkRows } from '@/ui';
import { useIsAtTheHead } from '../attention/api';
import { CardView, Note } from '../frame/Card';

const MOST_ROWS = 4;
/** Enough to choose the most urgent from: the server sorts by due date, but not by discount or retention. */
const OPEN = { concern: 'open', sortBy: 'due_date', sortOrder: 'asc', pageSize: 100 } as const;
const NEVER = '9999-12-31';

export function Invoices() {
  return <CardView query={useInvoices(OPEN)}>{(page) => <OpenInvoices page={page} />}</CardView>;
}

function OpenInvoices({ page: { invoices, concerns } }: { page: InvoicePage }) {
  const { t } = useTranslation('overview');
  const { money } = useFormat();
  const isAtTheHead = useIsAtTheHead();
  const { open, overdue } = concerns;
  if (open.count === 0) return <Note>{t('invoices.none')}</Note>;
  const byUrgency = invoices
    .filter(({ id }) => !isAtTheHead(id))
    .map((invoice) => ({ invoice, step: nextStep(invoice, today()) }))
    .sort((a, b) => (a.step.date ?? NEVER).localeCompare(b.step.date ?? NEVER));
  return (
    <>
      <Note>
        {t('invoices.summary', { count: open.count, amount: money(open.totalAmount) })}
        {overdue.count > 0 && ` · ${t('invoices.overdueSum', { amount: money(overdue.totalAmount) })}`}
      </Note>
      <LinkRows>
        {byUrgency.slice(0, MOST_ROWS).map((row) => (
          <InvoiceRow key={row.invoice.id} {...row} />
        ))}
      </LinkRows>
    </>
  );
}

/** The next date that matters for an invoice, which may be its cash discount's or its retention's. */
function nextStep({ openAmount, cashDiscount, dues }: Invoice, now: string) {
  const [next] = dues.instalments;
  const date = next?.date ?? null;
  if (openAmount < 0) return { kind: 'credit', date: null } as const;
  if (dues.overdueAmount > 0) {
    const kind = dues.overdueAmount < openAmount ? 'partOverdue' : 'overdue';
    return { kind, date, amount: dues.overdueAmount, tone: 'danger' } as const;
  }
  if (cashDiscount && cashDiscount.until >= now && dues.discountAmount > 0) {
    return { kind: 'discount', date: cashDiscount.until, amount: dues.discountAmount, tone: 'warning' } as const;
  }
  if (next?.isRetention) return { kind: date ? 'retainedUntil' : 'retained', date } as const;
  if (!next?.date) return { kind: 'undated', date } as const;
  return { kind: next.amount < openAmount ? 'partDue' : 'due', date, amount: next.amount } as const;
}

function InvoiceRow({ invoice, step }: { invoice: Invoice; step: ReturnType<typeof nextStep> }) {
  const { t } = useTranslation('overview');
  const format = useFormat();
  const values = { date: step.date ? format.date(step.date) : '', amount: format.money(step.amount ?? 0) };
  return (
    <LinkRow
      href={`/budget/invoices/${invoice.id}`}
      title={[invoice.vendorName, invoice.invoiceNumber].filter(Boolean).join(' · ')}
      figure={format.money(invoice.openAmount)}
      detail={t(`invoices.${step.kind}`, values)}
      tone={step.tone}
    />
  );
}
