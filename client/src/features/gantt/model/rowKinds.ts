import type { TimelineDelivery, TimelineItem, TimelineMilestone } from '@cornerstone/contracts';
import type { Day } from '@/lib/days';
import type { Span } from './timeScale';

interface Common {
  /** A work item's own id. The other kinds have a prefix, as their ids could be the same. */
  id: string;
  index: number;
  title: string;
  /** The bar or marker itself, where arrows attach. */
  span: Span;
  /** On the critical path and not yet done: finished work can no longer delay the house. */
  critical: boolean;
}

export interface WorkRow extends Common {
  kind: 'work';
  item: TimelineItem;
  /** How far the bar can slip, if float is shown. */
  float: Span | undefined;
  /** Where it lay in the baseline that is compared. */
  baseline: Span | undefined;
}

export interface MilestoneRow extends Common {
  kind: 'milestone';
  milestone: TimelineMilestone;
  /** When it was reached, or is expected. */
  date: string;
  target: Day;
  daysLate: number;
}

export interface DeliveryRow extends Common {
  kind: 'delivery';
  delivery: TimelineDelivery;
  /** When it came, or is expected. */
  date: string;
  window: Span | undefined;
}

export interface GroupRow extends Common {
  kind: 'group';
  size: number;
  isCollapsed: boolean;
}

export type Row = WorkRow | MilestoneRow | DeliveryRow | GroupRow;
/** A row that stands for one thing, which has a panel. */
export type EntryRow = Exclude<Row, GroupRow>;

export const milestoneRowId = (id: number | string) => `milestone:${id}`;
export const deliveryRowId = (id: string) => `delivery:${id}`;

export type Tone = 'open' | 'late' | 'done';

/** What is done recedes, even if it came late. */
export function toneOf(row: Row): Tone {
  switch (row.kind) {
    case 'work':
      return row.item.status === 'completed' ? 'done' : 'open';
    case 'milestone':
      if (row.milestone.isCompleted) return 'done';
      return row.daysLate > 0 ? 'late' : 'open';
    case 'delivery':
      if (row.delivery.status === 'arrived') return 'done';
      return row.delivery.isLate ? 'late' : 'open';
    case 'group':
      return 'open';
  }
}

/** Milestones and deliveries are drawn at a point, not along a stretch of days. */
export const isMarker = (row: Partial<Pick<Row, 'kind'>>) => row.kind === 'milestone' || row.kind === 'delivery';
