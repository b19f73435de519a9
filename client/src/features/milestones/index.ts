export { useMilestoneChanges } from './api';
export { useStanding } from './standing';
