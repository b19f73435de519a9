import type { BaselineItem, Timeline, TimelineItem } from '@cornerstone/contracts';
import { toDay } from '@/lib/days';
import { deliveryRowId, milestoneRowId, type DeliveryRow, type MilestoneRow, type WorkRow } from './rowKinds';
import { barSpan, endEdge, pointAt, type Dates } from './spans';
import type { Span } from './timeScale';

/** Rows get their number once they are sorted and grouped. */
const index = -1;

/** The days that a work item's bar covers, or would cover on other dates. */
export type SpanOf = (item: TimelineItem, dates?: Dates) => Span;

export function createSpanOf({ dependencies, calendar }: Timeline): SpanOf {
  const waiting = new Set(dependencies.map((link) => link.successorId));
  return (item, { startDate, endDate, durationDays = item.durationDays } = item) =>
    barSpan(
      { startDate, endDate, durationDays },
      calendar,
      waiting.has(item.id) || item.requiredMilestoneIds.length > 0,
    );
}

export function workRows(timeline: Timeline, spanOf: SpanOf, withFloat: boolean, saved: BaselineItem[]): WorkRow[] {
  const criticalIds = new Set(timeline.criticalPath);
  const savedById = new Map(saved.map((item) => [item.workItemId, item]));
  return timeline.workItems.map((item) => {
    const span = spanOf(item);
    const isOpen = item.status !== 'completed';
    const savedDates = savedById.get(item.id);
    const hasFloat = withFloat && isOpen && item.totalFloat > 0;
    return {
      kind: 'work',
      id: item.id,
      index,
      title: item.title,
      span,
      critical: isOpen && criticalIds.has(item.id),
      item,
      float: hasFloat ? { start: span.end, end: endEdge(item.latestFinishDate, timeline.calendar) } : undefined,
      baseline: savedDates && spanOf(item, savedDates),
    };
  });
}

export function milestoneRows({ milestones, calendar }: Timeline): MilestoneRow[] {
  return milestones.map((milestone) => {
    const date = milestone.completedOn ?? milestone.projectedDate ?? milestone.targetDate;
    return {
      kind: 'milestone',
      id: milestoneRowId(milestone.id),
      index,
      title: milestone.title,
      span: pointAt(endEdge(date, calendar)),
      critical: milestone.isCritical && !milestone.isCompleted,
      milestone,
      date,
      target: endEdge(milestone.targetDate, calendar),
      daysLate: Math.max(toDay(date) - toDay(milestone.targetDate), 0),
    };
  });
}

/** A purchase without any date has no place in time, and is left out. */
export function deliveryRows({ householdItems }: Timeline): DeliveryRow[] {
  return householdItems.flatMap((delivery) => {
    const { earliestDeliveryDate: earliest, latestDeliveryDate: latest } = delivery;
    const date = delivery.actualDeliveryDate ?? delivery.targetDeliveryDate ?? earliest ?? latest;
    if (!date) return [];
    const window = { start: toDay(earliest ?? date), end: toDay(latest ?? date) + 1 };
    return {
      kind: 'delivery',
      id: deliveryRowId(delivery.id),
      index,
      title: delivery.name,
      span: { start: toDay(date), end: toDay(date) + 1 },
      critical: false,
      delivery,
      date,
      window: (earliest ?? latest) && window.start < window.end ? window : undefined,
    };
  });
}
