export { useInvoices } from './api';
export { InvoiceStanding } from './InvoiceStanding';
export { PaymentDialog } from './payments/PaymentDialog';
export { VendorInvoices } from './VendorInvoices';
