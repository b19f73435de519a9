import type { InvoicePatch } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { DocumentSection } from '@/features/documents';
import { HistorySection } from '@/features/history';
import { hasErrorCode } from '@/lib';
import { DeleteButton, QueryView, SidePanel } from '@/ui';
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
  const { isAdmin } = useAuth();
  const shown = hasErrorCode(query.error, 'NOT_FOUND') ? undefined : query.data;
  return (
    <SidePanel
      title={shown ? nameOf(shown) : t('paper.final')}
      onClose={onClose}
      actions={
        isAdmin &&
        shown && (
          <DeleteButton
            label={t('delete.action')}
            name={nameOf(shown)}
            recordId={shown.id}
            onDelete={() => remove(shown).then(onClose)}
          />
        )
      }
    >
      <QueryView query={query}>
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
              <HistorySection entityType="invoice" entityId={invoice.id} />
            </>
          );
        }}
      </QueryView>
    </SidePanel>
  );
}
