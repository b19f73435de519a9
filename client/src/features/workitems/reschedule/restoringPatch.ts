import type { TimelineItem, WorkItemPatch } from '@cornerstone/contracts';

const TIMING_FIELDS = [
  'status',
  'startDate',
  'endDate',
  'actualStartDate',
  'actualEndDate',
  'durationDays',
  'startAfter',
  'startBefore',
  'elapsed',
] as const;

export const changesTiming = (patch: WorkItemPatch) => TIMING_FIELDS.some((field) => patch[field] !== undefined);

/**
 * Takes a patch back. The old dates are always part of it, because an item that waits for nothing stays where it was
 * last put. Work that only followed needs no patch: its links bring it back.
 */
export function restoringPatch(before: TimelineItem, patch: WorkItemPatch = {}): WorkItemPatch {
  const { startDate, endDate, durationDays, actualStartDate, actualEndDate } = before;
  const sent = TIMING_FIELDS.filter((field) => patch[field] !== undefined);
  return {
    ...Object.fromEntries(sent.map((field) => [field, before[field]])),
    // A new status fills in actual dates, and going back does not clear them.
    ...(patch.status && { actualStartDate, actualEndDate }),
    startDate,
    ...(durationDays === null && { endDate }),
  };
}
