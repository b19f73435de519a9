export { useTimeline } from './api';
export { CriticalIcon, StatusIcon } from './icons';
export { WorkItemPanel } from './panel/WorkItemPanel';
export { STATUSES } from './status';
export { ADD_HASH } from './table/AddWorkItem';
export { WorkItemSearch } from './table/WorkItemSearch';
export { WorkItemTable } from './table/WorkItemTable';
export { usePanelRoute } from './usePanelRoute';
export { useWorkItemChoices } from './useWorkItemChoices';
