import type { VendorRef } from '@cornerstone/contracts';
import type { Entry } from './entries';

/** Who does the work or delivers. */
export type Party = { kind: 'vendor' | 'person'; id: string; name: string } | { kind: 'nobody'; id: 'nobody' };

export interface PartyGroup<T extends Entry = Entry> {
  party: Party;
  entries: T[];
}

type Suppliers = ReadonlyMap<string, VendorRef | null>;

/** Parties come in the order of their first entry, and what nobody has taken on comes last. */
export function groupByParty<T extends Entry>(entries: T[], suppliers?: Suppliers): PartyGroup<T>[] {
  const groups = new Map<string, PartyGroup<T>>();
  for (const entry of entries) {
    const party = partyOf(entry, suppliers);
    const group = groups.get(party.id) ?? { party, entries: [] };
    group.entries.push(entry);
    groups.set(party.id, group);
  }
  return [...groups.values()].sort((a, b) => Number(a.party.kind === 'nobody') - Number(b.party.kind === 'nobody'));
}

function partyOf(entry: Entry, suppliers?: Suppliers): Party {
  const vendor = entry.kind === 'work' ? entry.item.assignedVendor : suppliers?.get(entry.id);
  if (vendor) return { kind: 'vendor', id: vendor.id, name: vendor.name };
  const person = entry.kind === 'work' && entry.item.assignedUser;
  return person ? { kind: 'person', id: person.id, name: person.displayName } : { kind: 'nobody', id: 'nobody' };
}
