import type { Breakdown, BreakdownArea, BreakdownItem } from '@cornerstone/contracts';

const itemsIn = (area: BreakdownArea): BreakdownItem[] => [...area.items, ...area.children.flatMap(itemsIn)];

export const itemsOf = ({ workItems }: Breakdown): BreakdownItem[] => workItems.areas.flatMap(itemsIn);
