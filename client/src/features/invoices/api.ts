import type { Invoice, InvoicePatch, NewInvoice, NewPayment, paths, PaymentPatch } from '@cornerstone/contracts';
import { keepPreviousData, queryOptions, skipToken, useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { useProjectChange } from '@/features/project';
import { api, at, distinct, PAGING, unwrap } from '@/lib';

export type InvoiceQuery = NonNullable<paths['/api/invoices']['get']['parameters']['query']>;

export const INVOICES_PATH = '/budget/invoices';

const PAGE_SIZE = 100;
const INVOICE = '/api/vendors/{id}/invoices/{invoiceId}';
const PART = '/api/invoices/{id}/budget-lines/{itemisationId}';
const PAYMENT = '/api/invoices/{id}/payments/{paymentId}';

const invoiceAt = ({ id, vendorId }: Invoice) => ({ params: { path: { id: vendorId, invoiceId: id } } });
const partAt = (id: string, itemisationId: string) => ({ params: { path: { id, itemisationId } } });
const paymentAt = (id: string, paymentId: string) => ({ params: { path: { id, paymentId } } });
const listInvoices = (query: InvoiceQuery) => unwrap(api.GET('/api/invoices', { params: { query } }));

/** One page of invoices, with the totals of its filter and the tallies of all. */
export const useInvoices = (query: InvoiceQuery) =>
  useQuery({ queryKey: ['budget', 'invoices', query], queryFn: () => listInvoices(query) });

export const useInvoicePages = (query: InvoiceQuery) =>
  useInfiniteQuery({
    queryKey: ['budget', 'invoice-pages', query],
    queryFn: ({ pageParam: page }) => listInvoices({ ...query, page, pageSize: PAGE_SIZE }),
    ...PAGING,
    placeholderData: keepPreviousData,
    select: ({ pages }) => ({
      invoices: distinct(pages.flatMap((page) => page.invoices)),
      latest: pages.at(-1),
    }),
  });

export const invoiceQuery = (id: string) =>
  queryOptions({
    queryKey: ['budget', 'invoice', id],
    queryFn: async () => (await unwrap(api.GET('/api/invoices/{id}', at(id)))).invoice,
  });

export const useInvoice = (id: string) => useQuery(invoiceQuery(id));

export const useTransfer = (id: string) =>
  useQuery({
    queryKey: ['budget', 'transfer', id],
    queryFn: async () => (await unwrap(api.GET('/api/invoices/{id}/transfer', at(id)))).transfer,
    // A code for yesterday's amount or account must not flash up.
    gcTime: 0,
  });

export const useKnownIbans = (vendorId: string | undefined) =>
  useQuery({
    queryKey: ['budget', 'known-ibans', vendorId],
    queryFn: vendorId ? async () => (await unwrap(api.GET('/api/vendors/{id}/ibans', at(vendorId)))).ibans : skipToken,
  });

export const useVendor = (id: string | null) =>
  useQuery({
    queryKey: ['project', 'vendor-name', id],
    queryFn: id
      ? async () => ({ id, name: (await unwrap(api.GET('/api/vendors/{id}', at(id)))).vendor.name })
      : skipToken,
  });

/** Newest first. */
export const useVendorInvoices = (vendorId: string | undefined) =>
  useQuery({
    queryKey: ['budget', 'vendor-invoices', vendorId],
    queryFn: vendorId
      ? async () => (await unwrap(api.GET('/api/vendors/{id}/invoices', at(vendorId)))).invoices
      : skipToken,
  });

const listLines = (query: { q?: string; vendorId?: string }) =>
  unwrap(api.GET('/api/budget-lines', { params: { query: { ...query, pageSize: PAGE_SIZE } } }));

/** In the order in which the work starts. */
export const useVendorLines = (vendorId: string | undefined) =>
  useQuery({
    queryKey: ['budget', 'vendor-lines', vendorId],
    queryFn: vendorId ? async () => (await listLines({ vendorId })).items : skipToken,
  });

export const useLineSearch = (q: string) =>
  useQuery({
    queryKey: ['budget', 'line-search', q],
    queryFn: async () => (await listLines({ q: q || undefined })).items,
    placeholderData: keepPreviousData,
  });

/** Each change resolves once every figure on the screen shows its result. */
export function useInvoiceChanges() {
  const change = useProjectChange();
  return {
    create: async (vendorId: string, body: NewInvoice, key: string) => {
      const request = { ...at(vendorId), body, headers: { 'Idempotency-Key': key } };
      return (await change(unwrap(api.POST('/api/vendors/{id}/invoices', request)))).invoice;
    },
    update: (invoice: Invoice, body: InvoicePatch) =>
      change(unwrap(api.PATCH(INVOICE, { ...invoiceAt(invoice), body }))),
    remove: (invoice: Invoice) => change(unwrap(api.DELETE(INVOICE, invoiceAt(invoice))), invoice.id),

    addPart: (id: string, line: { id: string; isOfWork: boolean }, itemizedAmount: number) => {
      const body = { itemizedAmount, [line.isOfWork ? 'workItemBudgetId' : 'householdItemBudgetId']: line.id };
      return change(unwrap(api.POST('/api/invoices/{id}/budget-lines', { ...at(id), body })));
    },
    resizePart: (id: string, partId: string, itemizedAmount: number) =>
      change(unwrap(api.PATCH(PART, { ...partAt(id, partId), body: { itemizedAmount } }))),
    removePart: (id: string, partId: string) => change(unwrap(api.DELETE(PART, partAt(id, partId)))),

    addPayment: (id: string, body: NewPayment) =>
      change(unwrap(api.POST('/api/invoices/{id}/payments', { ...at(id), body }))),
    updatePayment: (id: string, paymentId: string, body: PaymentPatch) =>
      change(unwrap(api.PATCH(PAYMENT, { ...paymentAt(id, paymentId), body }))),
    removePayment: (id: string, paymentId: string) => change(unwrap(api.DELETE(PAYMENT, paymentAt(id, paymentId)))),
  };
}
