import { useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';

export const phaseOption = (phase: string) => ({ id: phase, label: phase });

/** The props of a picker for phases. A phase is only a name, which exists once a work item has it. */
export function usePhases() {
  const { data } = useQuery({ queryKey: ['plan', 'phases'], queryFn: () => unwrap(api.GET('/api/work-items/phases')) });
  return {
    options: data?.phases.map(phaseOption) ?? [],
    onCreate: (name: string) => Promise.resolve(phaseOption(name)),
  };
}
