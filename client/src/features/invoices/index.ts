export { invoiceQuery, useInvoices } from './api';
export { InvoiceStanding } from './InvoiceStanding';
export { handOverInvoice } from './paper/handOver';
export { PaymentDialog } from './payments/PaymentDialog';
export { VendorInvoices } from './VendorInvoices';
