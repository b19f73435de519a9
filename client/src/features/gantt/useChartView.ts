import { useUrlState } from '@/lib';
import { GROUPINGS } from './model/groups';
import { ZOOMS } from './model/timeScale';

export const LAYERS = ['links', 'milestones', 'deliveries', 'float'] as const;
export type Layer = (typeof LAYERS)[number];

export const useZoom = () => useUrlState('zoom', 'weeks', ZOOMS);

export const useGrouping = () => useUrlState('group', 'none', GROUPINGS);

export function useLayers() {
  const [listed, setListed] = useUrlState('show', 'links-milestones-deliveries');
  const isShown = (layer: Layer) => listed.split('-').includes(layer);
  const setShown = (layer: Layer, show: boolean) =>
    setListed(LAYERS.filter((other) => (other === layer ? show : isShown(other))).join('-'));
  return { isShown, setShown };
}
