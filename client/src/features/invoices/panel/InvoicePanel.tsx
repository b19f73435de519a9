import type { InvoicePatch } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { DocumentSection } from '@/features/documents';
import { RecordPanel } from '@/features/history';
import { useInvoice, useInvoiceChanges } from '../api';
import { Payments } from '../payments/Payments';
import { TransferSection } from '../transfer/TransferSection';
import { useWords } from '../useWords';
import { Balance } from './Balance';
import { Details } from './Details';
import { Split } from './Split';
import { Terms } from './Terms';

export function InvoicePanel({ id, onClose }: { id: string; onClose: () => void }) {
  const { t } = useTranslation('invoices');
  const query = useInvoice(id);
  const { nameOf } = useWords();
  const { remove, update } = useInvoiceChanges();
  return (
    <RecordPanel
      entityType="invoice"
      entityId={id}
      query={query}
      nameOf={nameOf}
      kind={t('paper.final')}
      deleteLabel={t('delete.action')}
      onDelete={remove}
      onClose={onClose}
    >
      {(invoice) => {
        const save = (patch: InvoicePatch) => update(invoice, patch);
        const isQuotation = invoice.status === 'quotation';
        return (
          <>
            <Balance invoice={invoice} />
            {invoice.openAmount > 0 && <TransferSection invoiceId={invoice.id} />}
            {!isQuotation && <Payments invoice={invoice} />}
            <Split invoice={invoice} />
            <DocumentSection owner={{ entityType: 'invoice', entityId: invoice.id }} />
            <Details invoice={invoice} save={save} />
            {!isQuotation && invoice.amount > 0 && <Terms invoice={invoice} save={save} />}
          </>
        );
      }}
    </RecordPanel>
  );
}
