import type { Dependency, Timeline, TimelineItem } from '@cornerstone/contracts';
import { toDay, type Day } from '@/lib/days';
import type { Span } from './timeScale';

export interface Row {
  id: string;
  index: number;
  item: TimelineItem;
  span: Span;
  /** On the critical path and not yet done: finished work can no longer delay the house. */
  critical: boolean;
}

export interface Link {
  from: Row;
  to: Row;
  type: Dependency['dependencyType'];
}

/** What the chart shows, in days and row numbers. It knows nothing of pixels. */
export interface RowModel {
  rows: Row[];
  rowsById: ReadonlyMap<string, Row>;
  links: Link[];
  today: Day;
  /** Covers every bar, and today. */
  span: Span;
}

/** The days that a bar covers. An item ends as its `endDate` begins, so that day is left free. */
export function barSpan(dates: { startDate: string; endDate: string }): Span {
  return { start: toDay(dates.startDate), end: toDay(dates.endDate) };
}

/** Rows run in the order of the work, so that arrows lead down and to the right. */
export function buildRowModel(timeline: Timeline): RowModel {
  const criticalIds = new Set(timeline.criticalPath);
  const rows = timeline.workItems
    .map((item) => ({ item, span: barSpan(item) }))
    .sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end)
    .map(({ item, span }, index) => ({
      id: item.id,
      index,
      item,
      span,
      critical: criticalIds.has(item.id) && item.status !== 'completed',
    }));
  const rowsById = new Map(rows.map((row) => [row.id, row]));

  const links = timeline.dependencies.flatMap(({ predecessorId, successorId, dependencyType }) => {
    const from = rowsById.get(predecessorId);
    const to = rowsById.get(successorId);
    return from && to ? [{ from, to, type: dependencyType }] : [];
  });

  const today = toDay(timeline.today);
  const span = {
    start: Math.min(today, rows[0]?.span.start ?? today),
    end: rows.reduce((latest, row) => Math.max(latest, row.span.end), today + 1),
  };
  return { rows, rowsById, links, today, span };
}
