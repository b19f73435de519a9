import { useQuery } from '@tanstack/react-query';
import type { Option } from '@/ui';
import { listVendors, useAreas, usePeople } from './api';
import { areaPath, inTreeOrder } from './areas';
import { useLabelName } from './labels';

async function allVendors() {
  const vendors = [];
  for (let page = 1, pages = 1; page <= pages; page++) {
    const answer = await listVendors({ page, pageSize: 100 });
    vendors.push(...answer.vendors);
    pages = answer.pagination.totalPages;
  }
  return vendors;
}

/** Every area, vendor and person, for a list's filters and bulk edits: a filter has only an id to find its name by. */
export function useRecordOptions(): Record<'areas' | 'vendors' | 'people', Option[]> {
  const nameOf = useLabelName();
  const { data: areas = [] } = useAreas();
  const { data: people = [] } = usePeople();
  const { data: vendors = [] } = useQuery({ queryKey: ['project', 'all-vendors'], queryFn: allVendors });
  return {
    areas: inTreeOrder(areas).map((area) => ({ id: area.id, label: areaPath(area) })),
    vendors: vendors.map(({ id, name, trade }) => ({
      id,
      label: name,
      description: trade ? nameOf(trade) : undefined,
    })),
    people: people.map(({ id, displayName }) => ({ id, label: displayName })),
  };
}
