export { BaselineComparison } from './BaselineComparison';
export { BaselinesDialog } from './BaselinesDialog';
export { BaselineSelect } from './BaselineSelect';
export { useComparedBaseline } from './useComparedBaseline';
