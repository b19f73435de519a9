import type { ConcernTallies, InvoicePage } from '@cornerstone/contracts';
import { Plus, ReceiptText } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { BudgetTabs } from '@/features/budget';
import { ExportMenu } from '@/features/exports';
import { ImportLink } from '@/features/importing';
import { useFormat, useIsPhone, useRecordRoute, useUrlState } from '@/lib';
import { Button, Editing, EmptyState, Page, PageHeader, Row } from '@/ui';
import { List, ListToolbar } from '@/ui/table';
import { INVOICES_PATH } from './api';
import { AddressedInvoiceDialog } from './form/AddressedInvoiceDialog';
import { CompactInvoice } from './list/columns';
import { Concerns } from './list/Concerns';
import styles from './list/list.module.css';
import { useInvoiceList } from './list/useInvoiceList';
import { InvoicePanel } from './panel/InvoicePanel';
import { InvoiceDrop } from './paper/InvoiceDrop';

export function InvoicesPage() {
  const { t } = useTranslation('invoices');
  const { list, query, pages } = useInvoiceList();
  const panel = useRecordRoute(INVOICES_PATH);
  const [dialog, setDialog] = useUrlState('dialog');
  const isPhone = useIsPhone();
  const page = pages.data?.latest;
  const hasAny = page && Object.values(page.summary).some(({ count }) => count > 0);
  const add = (
    <Button variant="primary" icon={Plus} onPress={() => setDialog('invoice')}>
      {t('form.open')}
    </Button>
  );

  return (
    <Page title={t('title')} fill>
      <PageHeader
        title={t('title')}
        tabs={<BudgetTabs />}
        answer={hasAny && <Answer tallies={page.concerns} />}
        actions={
          // A phone has the "+" at hand, and needs the room for the list.
          hasAny &&
          !isPhone && (
            <Editing>
              {!panel.openId && <ImportLink kind="invoices" inHeader />}
              {add}
            </Editing>
          )
        }
      />
      {page && (
        <Concerns
          tallies={page.concerns}
          chosen={list.chosen.concern}
          onChoose={(id) => list.setFilter('concern', id)}
        />
      )}
      {hasAny && (
        <ListToolbar list={list}>
          <ExportMenu shown={{ kind: 'invoices', filter: query }} />
        </ListToolbar>
      )}
      <List
        label={t('title')}
        list={list}
        query={pages}
        rows={pages.data?.invoices}
        totalRows={page?.pagination.totalItems}
        compactRow={(invoice) => <CompactInvoice invoice={invoice} />}
        activeId={panel.openId}
        onOpen={({ id }) => panel.open(id)}
        empty={
          <EmptyState
            icon={ReceiptText}
            title={t('empty.title')}
            action={
              <Editing>
                <Row justify="center">
                  {add}
                  <ImportLink kind="invoices" />
                </Row>
              </Editing>
            }
          >
            <Editing>{t('empty.text')}</Editing>
          </EmptyState>
        }
      >
        {page && pages.hasNextPage && <TotalsOfAllPages page={page} />}
      </List>
      {panel.openId && <InvoicePanel key={panel.openId} id={panel.openId} onClose={panel.close} />}
      <Editing>
        <InvoiceDrop />
        {dialog === 'invoice' && <AddressedInvoiceDialog />}
      </Editing>
    </Page>
  );
}

/** What is to be paid, whatever the list is filtered by. */
function Answer({ tallies: { open, due, overdue } }: { tallies: ConcernTallies }) {
  const { t } = useTranslation('invoices');
  const { money } = useFormat();
  if (open.count === 0) return t('answer.allPaid');
  if (due.count === 0) return t('answer.noneDue', { count: open.count, amount: money(open.totalAmount, 'whole') });
  const amount = money(due.totalAmount, 'whole');
  if (overdue.totalAmount === due.totalAmount) return t('answer.allOverdue', { count: due.count, amount });
  const sentence = t('answer.due', { count: due.count, amount });
  return overdue.count > 0 ? t('answer.someOverdue', { due: sentence, count: overdue.count }) : sentence;
}

/** Stands in for the table's last row, which waits until all rows are loaded. */
function TotalsOfAllPages({ page: { totals, pagination } }: { page: InvoicePage }) {
  const { t } = useTranslation('invoices');
  const { money } = useFormat();
  return (
    <p className={styles.footnote}>
      {t('list.totals', { total: pagination.totalItems, amount: money(totals.amount), open: money(totals.openAmount) })}
    </p>
  );
}
