import { useUrlState } from '@/lib';
import { useBaseline } from './api';

/** The baseline that the address names, if any. */
export function useComparedBaseline() {
  const [id, compareWith] = useUrlState('baseline');
  const { data, error } = useBaseline(id);
  return { id, baseline: error ? undefined : data, error, compareWith };
}
