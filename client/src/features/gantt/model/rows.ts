import type { BaselineItem, Dependency, Timeline } from '@cornerstone/contracts';
import { toDay, type Day } from '@/lib/days';
import { createSpanOf, deliveryRows, milestoneRows, workRows, type SpanOf } from './entries';
import { groupRows, type GroupOptions } from './groups';
import { deliveryRowId, isMarker, milestoneRowId, type Row } from './rowKinds';
import { covering, pointAt } from './spans';
import type { Span } from './timeScale';

export type { DeliveryRow, EntryRow, GroupRow, MilestoneRow, Row, WorkRow } from './rowKinds';

export interface Link {
  from: Row;
  to: Row;
  type: Dependency['dependencyType'];
  /** Grouping takes milestones and deliveries far from their work, and their arrows would cross the whole chart. */
  isRemote: boolean;
}

/** A remote link is drawn only while one of its ends is pointed at or open. */
export const isDrawn = (link: Link, highlighted: Row | undefined) =>
  !link.isRemote || link.from === highlighted || link.to === highlighted;

/** What the chart shows, in days and row numbers. It knows nothing of pixels. */
export interface RowModel {
  rows: Row[];
  /** Without the rows of collapsed groups. */
  rowsById: ReadonlyMap<string, Row>;
  links: Link[];
  today: Day;
  /** Covers all that is drawn, and today. */
  span: Span;
  spanOf: SpanOf;
}

export interface RowOptions {
  milestones?: boolean;
  deliveries?: boolean;
  float?: boolean;
  baseline?: BaselineItem[];
  groups?: GroupOptions;
}

/** Rows run in the order of the work, so that arrows lead down and to the right. */
export function buildRowModel(timeline: Timeline, options: RowOptions = {}): RowModel {
  const spanOf = createSpanOf(timeline);
  const entries = [
    ...workRows(timeline, spanOf, options.float ?? false, options.baseline ?? []),
    ...(options.milestones ? milestoneRows(timeline) : []),
    ...(options.deliveries ? deliveryRows(timeline) : []),
  ].sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);

  const rows = options.groups ? groupRows(entries, options.groups) : entries;
  rows.forEach((row, index) => (row.index = index));
  const rowsById = new Map<string, Row>(rows.map((row) => [row.id, row]));

  const today = toDay(timeline.today);
  const span = covering({ start: today, end: today + 1 }, entries.map(reachOf));
  return { rows, rowsById, links: linksBetween(rowsById, timeline, options.groups !== undefined), today, span, spanOf };
}

/** The days of everything that a row draws. */
export function reachOf(row: Row): Span {
  switch (row.kind) {
    case 'work':
      return covering(row.span, [row.float, row.baseline]);
    case 'milestone':
      return covering(row.span, [pointAt(row.target)]);
    case 'delivery':
      return covering(row.span, [row.window]);
    case 'group':
      return row.span;
  }
}

function linksBetween(rowsById: RowModel['rowsById'], timeline: Timeline, isGrouped: boolean): Link[] {
  const links: Link[] = [];
  function add(fromId: string, toId: string, type: Link['type'] = 'finish_to_start') {
    const [from, to] = [rowsById.get(fromId), rowsById.get(toId)];
    if (from && to) links.push({ from, to, type, isRemote: isGrouped && (isMarker(from) || isMarker(to)) });
  }

  for (const link of timeline.dependencies) add(link.predecessorId, link.successorId, link.dependencyType);
  for (const { id, workItemIds } of timeline.milestones) {
    for (const contributorId of workItemIds) add(contributorId, milestoneRowId(id));
  }
  for (const { id, requiredMilestoneIds } of timeline.workItems) {
    for (const milestoneId of requiredMilestoneIds) add(milestoneRowId(milestoneId), id);
  }
  for (const { id, dependencyIds } of timeline.householdItems) {
    for (const { predecessorType, predecessorId } of dependencyIds) {
      add(predecessorType === 'milestone' ? milestoneRowId(predecessorId) : predecessorId, deliveryRowId(id));
    }
  }
  return links;
}
