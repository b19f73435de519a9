import type { Area, AreaRef } from '@cornerstone/contracts';

export type PlacedArea = Area & AreaRef;

/** "Upper floor › Bathroom". */
export const areaPath = ({ name, ancestors }: Pick<AreaRef, 'name' | 'ancestors'>) =>
  [...ancestors.map((ancestor) => ancestor.name), name].join(' › ');

/** Each area with its ancestors, followed by all that it holds. Siblings keep the order they came in. */
export function inTreeOrder(areas: readonly Area[]): PlacedArea[] {
  const below = (ancestors: Area[]): PlacedArea[] =>
    areas
      .filter(({ parentId }) => parentId === (ancestors.at(-1)?.id ?? null))
      .flatMap((area) => [{ ...area, ancestors }, ...below([...ancestors, area])]);
  return below([]);
}
