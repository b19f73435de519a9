import type { WorkItem } from '@cornerstone/contracts';

export type Status = WorkItem['status'];

export const STATUSES = ['not_started', 'in_progress', 'completed'] as const satisfies Status[];
