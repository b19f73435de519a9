import type { Photo } from '@cornerstone/contracts';
import { useQuery } from '@tanstack/react-query';
import { useAuth } from '@/features/account';
import { areasQuery, inTreeOrder } from '@/features/project';

/** The area given to the photo itself, rather than to its record. A contractor may not list the areas. */
export function useOwnArea({ areaId }: Photo) {
  const { data: areas = [] } = useQuery({ ...areasQuery, enabled: !useAuth().isContractor });
  return inTreeOrder(areas).find(({ id }) => id === areaId) ?? null;
}
