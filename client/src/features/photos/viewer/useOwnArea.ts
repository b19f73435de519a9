import type { Photo } from '@cornerstone/contracts';
import { inTreeOrder, useAreas } from '@/features/project';

/** The area given to the photo itself, rather than to its record. */
export const useOwnArea = ({ areaId }: Photo) =>
  inTreeOrder(useAreas().data ?? []).find(({ id }) => id === areaId) ?? null;
