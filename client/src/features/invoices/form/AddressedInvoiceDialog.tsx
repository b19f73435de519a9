import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { recordPath, useFormat, useUrlState } from '@/lib';
import { toast } from '@/ui';
import { useVendor } from '../api';
import { handedFile } from '../paper/handOver';
import { inPaperless, type Source } from '../paper/source';
import { useWords } from '../useWords';
import { InvoiceDialog } from './InvoiceDialog';

/** The form as `?dialog=invoice` opens it, for the vendor and the document that `vendorId` and `paperlessId` may name. */
export function AddressedInvoiceDialog() {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  const { nameOf } = useWords();
  const navigate = useNavigate();
  const [, setDialog] = useUrlState('dialog');
  const [vendorId, setVendorId] = useUrlState('vendorId');
  const { data: vendor, isLoading } = useVendor(vendorId);
  const [paperlessId, setPaperlessId] = useUrlState('paperlessId');
  const file = handedFile.useValue();
  if (isLoading) return null;

  function setSource(source: Source | null) {
    handedFile.set(source && 'file' in source ? source : null);
    setPaperlessId(source && 'paperlessId' in source ? String(source.paperlessId) : null);
  }

  function close() {
    setSource(null);
    setDialog(null);
    setVendorId(null);
  }

  return (
    <InvoiceDialog
      initial={vendor && { vendor }}
      source={paperlessId ? inPaperless(Number(paperlessId)) : file}
      onSource={setSource}
      onClose={close}
      onCreated={(invoice) => {
        close();
        toast.show(t('form.done', { name: nameOf(invoice), amount: format.money(invoice.amount) }), {
          label: t('form.show'),
          onAction: () => navigate(recordPath('invoice', invoice.id)),
        });
      }}
    />
  );
}
