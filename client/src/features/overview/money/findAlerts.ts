import type { CostGroup, CostItem, CostTree, Oversubscription } from '@cornerstone/contracts';

export type Alert = { id: string; href: string; amount: number } & (
  | { kind: 'capped' | 'nearCap'; name: string }
  | { kind: 'unassigned'; count: number }
  | { kind: 'overEstimate'; name: string; estimate: number }
);

/** Gravest kind first; lines come last, largest overrun first, since there may be many. */
export function findAlerts(tree: CostTree, grants: Oversubscription[]): Alert[] {
  const overruns = tree.groups.flatMap(itemsIn).flatMap(overrunsOf);
  return [...unassignedIn(tree), ...grants.map(capOf), ...overruns.sort((a, b) => b.amount - a.amount)];
}

function unassignedIn({ unassigned: { invoices, figures } }: CostTree): Alert[] {
  if (invoices.length === 0) return [];
  const href = '/budget/invoices?concern=unassigned';
  return [{ kind: 'unassigned', id: 'unassigned', href, count: invoices.length, amount: figures.expected }];
}

function capOf({ subsidyProgramId: id, name, minExcess, maxExcess }: Oversubscription): Alert {
  return { kind: minExcess > 0 ? 'capped' : 'nearCap', id, name, href: `/budget/grants/${id}`, amount: maxExcess };
}

const itemsIn = ({ items, children }: CostGroup): CostItem[] => [...items, ...children.flatMap(itemsIn)];

/** A line of no amount was never estimated. */
function overrunsOf({ name, lines }: CostItem): Alert[] {
  return lines
    .filter(({ grossAmount, expectedCost }) => grossAmount > 0 && expectedCost > grossAmount)
    .map((line) => ({
      kind: 'overEstimate',
      id: line.id,
      name: line.description ? `${name} · ${line.description}` : name,
      href: `/budget?line=${line.id}`,
      estimate: line.grossAmount,
      amount: line.expectedCost - line.grossAmount,
    }));
}
