import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { useFormat, useUrlState } from '@/lib';
import { toast } from '@/ui';
import { INVOICES_PATH, useVendor } from '../api';
import { useWords } from '../useWords';
import { InvoiceDialog } from './InvoiceDialog';

/** The form as `?dialog=invoice` opens it, for the vendor that `vendorId` may name. */
export function AddressedInvoiceDialog() {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  const { nameOf } = useWords();
  const navigate = useNavigate();
  const [, setDialog] = useUrlState('dialog');
  const [vendorId, setVendorId] = useUrlState('vendorId');
  const { data: vendor, isLoading } = useVendor(vendorId);
  if (isLoading) return null;

  function close() {
    setDialog(null);
    setVendorId(null);
  }

  return (
    <InvoiceDialog
      initial={vendor && { vendor }}
      onClose={close}
      onCreated={(invoice) => {
        close();
        toast.show(t('form.done', { name: nameOf(invoice), amount: format.money(invoice.amount) }), {
          label: t('form.show'),
          onAction: () => navigate(`${INVOICES_PATH}/${encodeURIComponent(invoice.id)}`),
        });
      }}
    />
  );
}
