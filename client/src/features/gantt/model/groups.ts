import type { TimelineItem, TradeRef } from '@cornerstone/contracts';
import type { EntryRow, GroupRow, Row } from './rowKinds';
import { covering } from './spans';

export const GROUPINGS = ['none', 'phase', 'area', 'trade', 'vendor'] as const;
export type Grouping = (typeof GROUPINGS)[number];

export interface GroupOptions {
  by: Exclude<Grouping, 'none'>;
  collapsed: ReadonlySet<string>;
  /** For the groups that no user has named. */
  names: Record<'milestone' | 'delivery' | 'rest', string>;
  tradeName: (trade: TradeRef) => string;
}

interface Heading {
  key: string;
  title: string;
}

/** Milestones lead, and what fits no group follows the groups of work. */
const RANK: Partial<Record<string, number>> = { milestone: -1, rest: 1, delivery: 2 };

/** Puts rows under summary rows. Both the groups and their rows keep the order in which the rows come. */
export function groupRows(rows: EntryRow[], options: GroupOptions): Row[] {
  const groups = new Map<string, { title: string; members: [EntryRow, ...EntryRow[]] }>();
  for (const row of rows) {
    const { key, title } = headingOf(row, options);
    const group = groups.get(key);
    if (group) group.members.push(row);
    else groups.set(key, { title, members: [row] });
  }

  return [...groups]
    .sort(([a], [b]) => (RANK[a] ?? 0) - (RANK[b] ?? 0))
    .flatMap(([key, { title, members }]) => {
      const id = `group:${key}`;
      const spans = members.map((row) => row.span);
      const summary: GroupRow = {
        kind: 'group',
        id,
        index: -1,
        title,
        span: covering(members[0].span, spans),
        critical: members.some((row) => row.critical),
        size: members.length,
        isCollapsed: options.collapsed.has(id),
      };
      return summary.isCollapsed ? [summary] : [summary, ...members];
    });
}

function headingOf(row: EntryRow, options: GroupOptions): Heading {
  if (row.kind !== 'work') return { key: row.kind, title: options.names[row.kind] };
  const heading = workHeading(row.item, options);
  if (!heading) return { key: 'rest', title: options.names.rest };
  return { key: `${options.by}:${heading.key}`, title: heading.title };
}

function workHeading({ phase, area, assignedVendor: vendor }: TimelineItem, { by, tradeName }: GroupOptions) {
  switch (by) {
    case 'phase':
      return phase ? { key: phase, title: phase } : null;
    case 'area':
      return area && { key: area.id, title: [...area.ancestors, area].map(({ name }) => name).join(' › ') };
    case 'trade':
      return vendor?.trade && { key: vendor.trade.id, title: tradeName(vendor.trade) };
    case 'vendor':
      return vendor && { key: vendor.id, title: vendor.name };
  }
}
