import type {
  CostGroup,
  CostItem,
  CostLine,
  CostTree,
  Figures,
  InvoiceLink,
  UnassignedInvoice,
} from '@cornerstone/contracts';
import { owedOn } from '../figures';

type Content =
  | { kind: 'group'; group: CostGroup }
  | { kind: 'item'; item: CostItem }
  | { kind: 'line'; line: CostLine }
  | { kind: 'invoice'; link: InvoiceLink }
  | { kind: 'unbilled' }
  | { kind: 'editor'; item: CostItem; line: CostLine }
  | { kind: 'newLine'; item: CostItem }
  | { kind: 'unassigned' }
  | { kind: 'unassignedInvoice'; invoice: UnassignedInvoice };

export type TreeRow = Content & {
  key: string;
  depth: number;
  figures?: Partial<Figures>;
  /** Left out where there is nothing to open. */
  isOpen?: boolean;
};

export interface View {
  /** The rows that were opened or closed one by one. */
  chosen: Partial<Record<string, boolean>>;
  /** Whether the others are open. */
  allOpen: boolean;
  editedLineId: string | null;
}

const groupKey = ({ label }: CostGroup) => `group:${label?.id ?? ''}`;
// An item stands in every group that one of its lines belongs to.
const itemKey = (group: CostGroup, item: CostItem) => `${groupKey(group)}/${item.id}`;

/** The rows on show, from top to bottom. Those below an open row add up to it. */
export function rowsOf({ groups, unassigned }: CostTree, { chosen, allOpen, editedLineId }: View): TreeRow[] {
  function branch(row: TreeRow, below: () => TreeRow[], byDefault = allOpen): TreeRow[] {
    const isOpen = chosen[row.key] ?? byDefault;
    return [{ ...row, isOpen }, ...(isOpen ? below() : [])];
  }

  function groupRows(group: CostGroup, depth: number): TreeRow[] {
    const below = () => [
      ...group.children.flatMap((child) => groupRows(child, depth + 1)),
      ...group.items.flatMap((item) => itemRows(item, itemKey(group, item), depth + 1)),
    ];
    // A single closed group would only repeat the total.
    const isAlone = depth === 0 && groups.length === 1;
    return branch(
      { kind: 'group', key: groupKey(group), depth, group, figures: group.figures },
      below,
      allOpen || isAlone,
    );
  }

  function itemRows(item: CostItem, key: string, depth: number): TreeRow[] {
    return branch({ kind: 'item', key, depth, item, figures: item.figures }, () => {
      const rows = item.lines.flatMap((line) => lineRows(item, line, depth + 1));
      // With everything open, a form below each item would bury the figures.
      return chosen[key] ? [...rows, { kind: 'newLine', key: `${key}/new`, depth: depth + 1, item }] : rows;
    });
  }

  function lineRows(item: CostItem, line: CostLine, depth: number): TreeRow[] {
    const isOpen = line.id === editedLineId;
    const rows: TreeRow[] = [{ kind: 'line', key: line.id, depth, line, figures: line.figures, isOpen }];
    if (isOpen || allOpen) rows.push(...billingRows(line, depth + 1));
    if (isOpen) rows.push({ kind: 'editor', key: `${line.id}/editor`, depth, item, line });
    return rows;
  }

  const unassignedRows = branch({ kind: 'unassigned', key: 'unassigned', depth: 0, figures: unassigned.figures }, () =>
    unassigned.invoices.map((invoice) => ({
      kind: 'unassignedInvoice',
      key: invoice.invoiceId,
      depth: 1,
      invoice,
      figures: invoice.figures,
    })),
  );
  return [...groups.flatMap((group) => groupRows(group, 0)), ...(unassigned.invoices.length > 0 ? unassignedRows : [])];
}

function billingRows({ id, invoiceLinks, figures: { stillExpected } }: CostLine, depth: number): TreeRow[] {
  const rows = invoiceLinks.map((link): TreeRow => {
    const { actualCost: expected, actualCostPaid: paid } = link;
    const figures = link.invoiceStatus === 'quotation' ? {} : { expected, paid, owed: owedOn(link) };
    return { kind: 'invoice', key: link.invoiceBudgetLineId, depth, link, figures };
  });
  if (rows.length > 0 && stillExpected !== 0) {
    rows.push({ kind: 'unbilled', key: `${id}/unbilled`, depth, figures: { stillExpected, expected: stillExpected } });
  }
  return rows;
}

/** The rows that must be open for the lines of this item, or for this line, to show. */
export function keysAbove(groups: CostGroup[], id: string): string[] {
  return groups.flatMap((group) => {
    const items = group.items.filter((item) => item.id === id || item.lines.some((line) => line.id === id));
    const below = [...keysAbove(group.children, id), ...items.map((item) => itemKey(group, item))];
    return below.length > 0 ? [groupKey(group), ...below] : [];
  });
}
