import type { CostGroup, CostItem, CostTree } from '@cornerstone/contracts';
import { matchesSearch } from '@/lib';
import { totalOf } from '../figures';

/**
 * What is left of the tree when only matching lines and invoices count, with every figure added up anew. A line is
 * also found by the names of all that stands above it, and by the numbers of its invoices.
 */
export function searchTree(tree: CostTree, search: string, nameOf: (group: CostGroup) => string): CostTree {
  const matches = (...words: (string | null)[]) => matchesSearch(words.join(' '), search);

  function inItem(item: CostItem, above: string): CostItem[] {
    const lines = item.lines.filter(({ description, invoiceLinks }) =>
      matches(above, item.name, description, ...invoiceLinks.map((link) => link.invoiceNumber)),
    );
    return lines.length > 0 ? [{ ...item, lines, figures: totalOf(lines) }] : [];
  }

  function inGroup(group: CostGroup, above: string): CostGroup[] {
    const path = `${above} ${nameOf(group)}`;
    const children = group.children.flatMap((child) => inGroup(child, path));
    const items = group.items.flatMap((item) => inItem(item, path));
    const parts = [...children, ...items];
    return parts.length > 0 ? [{ ...group, children, items, figures: totalOf(parts) }] : [];
  }

  const groups = tree.groups.flatMap((group) => inGroup(group, ''));
  const invoices = tree.unassigned.invoices.filter((invoice) => matches(invoice.vendorName, invoice.invoiceNumber));
  return { groups, unassigned: { invoices, figures: totalOf(invoices) }, total: totalOf([...groups, ...invoices]) };
}

export const lineIdsOf = (groups: CostGroup[]): string[] =>
  groups.flatMap(({ children, items }) => [
    ...lineIdsOf(children),
    ...items.flatMap(({ lines }) => lines.map(({ id }) => id)),
  ]);
