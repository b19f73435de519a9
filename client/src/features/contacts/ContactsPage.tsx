import { useTranslation } from 'react-i18next';
import { VendorDefects } from '@/features/defects';
import { VendorInvoices } from '@/features/invoices';
import { Page } from '@/ui';
import { VendorList } from './list/VendorList';
import { People } from './panel/People';
import { VendorMoney } from './panel/VendorMoney';
import { VendorPanel } from './panel/VendorPanel';
import { VendorWork } from './panel/VendorWork';
import { Warranty } from './panel/Warranty';

export function ContactsPage() {
  const { t } = useTranslation('contacts');
  return (
    <Page title={t('title')} fill>
      <VendorList />
      <VendorPanel>
        {(vendor) => (
          <>
            <People vendor={vendor} />
            <VendorWork vendor={vendor} />
            <VendorMoney vendor={vendor} />
            <VendorInvoices vendorId={vendor.id} />
            <Warranty vendor={vendor} />
            <VendorDefects vendorId={vendor.id} />
          </>
        )}
      </VendorPanel>
    </Page>
  );
}
