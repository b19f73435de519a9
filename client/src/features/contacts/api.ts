import type { ContactPatch, NewContact, VendorDetail, VendorPatch } from '@cornerstone/contracts';
import { queryOptions, useQuery } from '@tanstack/react-query';
import { useProjectChange, vendorsQuery } from '@/features/project';
import { api, unwrap } from '@/lib';

const vendorAt = (id: string) => ({ params: { path: { id } } });
const personAt = (id: string, contactId: string) => ({ params: { path: { id, contactId } } });
const PERSON = '/api/vendors/{id}/contacts/{contactId}';

export const useVendors = () => useQuery(vendorsQuery);

/** Its numbers are all about money. With no invoices counted, the panel leaves that section out. */
const withoutMoney = (vendor: VendorDetail) =>
  Object.fromEntries(Object.entries(vendor).map(([name, value]) => [name, typeof value === 'number' ? 0 : value]));

/** Kept with the budget, since every invoice and payment changes its figures. */
export const vendorQuery = (id: string) =>
  queryOptions({
    queryKey: ['budget', 'vendor', id],
    queryFn: async () => (await unwrap(api.GET('/api/vendors/{id}', vendorAt(id)))).vendor,
    meta: { keep: withoutMoney },
  });

export const useVendor = (id: string) => useQuery(vendorQuery(id));

export const patchVendor = (id: string, body: VendorPatch) =>
  unwrap(api.PATCH('/api/vendors/{id}', { ...vendorAt(id), body }));

export const deleteVendor = (id: string) => unwrap(api.DELETE('/api/vendors/{id}', vendorAt(id)));

export function useVendorChanges() {
  const change = useProjectChange();
  return {
    update: (id: string, body: VendorPatch) => change(patchVendor(id, body)),
    remove: (id: string) => change(deleteVendor(id), id),
    refresh: () => change(Promise.resolve()),
    addPerson: (id: string, body: NewContact) =>
      change(unwrap(api.POST('/api/vendors/{id}/contacts', { ...vendorAt(id), body }))),
    updatePerson: (id: string, personId: string, body: ContactPatch) =>
      change(unwrap(api.PATCH(PERSON, { ...personAt(id, personId), body }))),
    removePerson: (id: string, personId: string) => change(unwrap(api.DELETE(PERSON, personAt(id, personId)))),
  };
}
