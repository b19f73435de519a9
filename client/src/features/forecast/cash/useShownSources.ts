import type { CashFlow, CashSource } from '@cornerstone/contracts';
import { useSourceName } from '@/features/financing';

export type ShownSource = CashSource & { color: string };

const COLORS = 6;

/** Each with its name in the reader's language, and its colour in the picture. */
export function useShownSources({ sources }: CashFlow): ShownSource[] {
  const nameOf = useSourceName();
  return sources.map((source, place) => ({
    ...source,
    name: nameOf(source),
    color: `var(--chart-${(place % COLORS) + 1})`,
  }));
}
