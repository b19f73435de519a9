import type { Defect, DefectStatus } from '@cornerstone/contracts';

export const STATUSES = ['open', 'notified', 'reported_fixed', 'rejected', 'accepted'] as const;
export const SEVERITIES = ['low', 'medium', 'high', 'critical'] as const;

/** What usually happens next. */
export const NEXT = {
  open: ['notified'],
  notified: ['reported_fixed'],
  reported_fixed: ['rejected', 'accepted'],
  rejected: ['reported_fixed'],
  accepted: [],
} as const satisfies Record<DefectStatus, DefectStatus[]>;

export const isOpen = ({ status }: Defect) => status !== 'accepted';

export const awaitsRepair = (defect: Defect) => isOpen(defect) && defect.status !== 'reported_fixed';
