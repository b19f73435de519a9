import type {
  Dependency,
  Timeline,
  TimelineItem,
  TimelineMilestone,
  WorkItem,
  WorkSummary,
} from '@cornerstone/contracts';

// In tests, a work item's id is its title.
const core = (title: string, startDate = '2027-03-01', endDate = '2027-03-11') => ({
  id: title,
  title,
  status: 'not_started' as const,
  startDate,
  endDate,
  actualStartDate: null,
  actualEndDate: null,
  durationDays: 10,
  elapsed: false,
  phase: null,
  assignedUser: null,
  assignedVendor: null,
  area: null,
});
const stamps = { createdAt: '2027-01-04T09:00:00.000Z', updatedAt: '2027-01-04T09:00:00.000Z' };
const noLimits = { startAfter: null, startBefore: null };

export const aWorkSummary = (title: string): WorkSummary => ({ ...core(title), ...stamps, budgetLineCount: 0 });

export const aWorkItem = (title: string, more?: Partial<WorkItem>): WorkItem => ({
  ...core(title),
  ...stamps,
  ...noLimits,
  description: null,
  optimisticDays: null,
  pessimisticDays: null,
  createdBy: null,
  dependencies: { predecessors: [], successors: [] },
  subtasks: [],
  budgets: [],
  ...more,
});

export const aTimelineItem = (
  title: string,
  start: string,
  end: string,
  more?: Partial<TimelineItem>,
): TimelineItem => ({
  ...core(title, start, end),
  ...noLimits,
  totalFloat: 0,
  latestFinishDate: end,
  requiredMilestoneIds: [],
  ...more,
});

export const aTimelineMilestone = (
  title: string,
  targetDate: string,
  more?: Partial<TimelineMilestone>,
): TimelineMilestone => ({
  id: 1,
  title,
  targetDate,
  projectedDate: null,
  isCompleted: false,
  completedAt: null,
  completedOn: null,
  color: null,
  workItemIds: [],
  isCritical: false,
  ...more,
});

export const aTimeline = (more?: Partial<Timeline>): Timeline => ({
  today: '2027-03-01',
  finish: null,
  workItems: [],
  dependencies: [],
  criticalPath: [],
  dateRange: null,
  milestones: [],
  householdItems: [],
  calendar: null,
  ...more,
});

export const finishToStart = (predecessorId: string, successorId: string): Dependency => ({
  predecessorId,
  successorId,
  dependencyType: 'finish_to_start',
  leadLagDays: 0,
  lagElapsed: false,
});

/** The page of `items` that a list request asks for. */
export function pageOf<T>(items: T[], query: URLSearchParams) {
  const [page, pageSize] = [Number(query.get('page') ?? 1), Number(query.get('pageSize'))];
  return {
    items: items.slice((page - 1) * pageSize, page * pageSize),
    pagination: { page, pageSize, totalItems: items.length, totalPages: Math.ceil(items.length / pageSize) },
  };
}
