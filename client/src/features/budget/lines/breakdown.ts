import type { CostGroup, CostItem, CostTree } from '@cornerstone/contracts';

const itemsIn = (group: CostGroup): CostItem[] => [...group.items, ...group.children.flatMap(itemsIn)];

export const itemsOf = ({ groups }: CostTree): CostItem[] => groups.flatMap(itemsIn);
