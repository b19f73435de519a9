import { useQuery } from '@tanstack/react-query';
import type { Option } from '@/ui';
import { useAreas, usePeople, vendorsQuery } from './api';
import { areaPath, inTreeOrder } from './areas';
import { useLabelName } from './labels';

/** Every area, vendor and person, for a list's filters and bulk edits: a filter has only an id to find its name by. */
export function useRecordOptions(): Record<'areas' | 'vendors' | 'people', Option[]> {
  const nameOf = useLabelName();
  const { data: areas = [] } = useAreas();
  const { data: people = [] } = usePeople();
  const { data: vendors = [] } = useQuery(vendorsQuery);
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
