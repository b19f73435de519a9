import type { ContactPatch, NewContact, Vendor, VendorPatch } from '@cornerstone/contracts';
import { useQuery } from '@tanstack/react-query';
import { listVendors, useProjectChange } from '@/features/project';
import { api, unwrap } from '@/lib';

/** A house has some dozen vendors. With all at hand, they can be searched and sorted by their trades' translated names. */
async function listAllVendors(page = 1): Promise<Vendor[]> {
  const { vendors, pagination } = await listVendors({ page, pageSize: 100, sortBy: 'created_at' });
  return page < pagination.totalPages ? [...vendors, ...(await listAllVendors(page + 1))] : vendors;
}

const vendorAt = (id: string) => ({ params: { path: { id } } });
const personAt = (id: string, contactId: string) => ({ params: { path: { id, contactId } } });
const PERSON = '/api/vendors/{id}/contacts/{contactId}';

export const useVendors = () => useQuery({ queryKey: ['project', 'vendors'], queryFn: () => listAllVendors() });

/** Kept with the budget, since every invoice and payment changes its figures. */
export const useVendor = (id: string) =>
  useQuery({
    queryKey: ['budget', 'vendor', id],
    queryFn: async () => (await unwrap(api.GET('/api/vendors/{id}', vendorAt(id)))).vendor,
  });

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
