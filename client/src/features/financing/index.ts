export { AddSourceDialog } from './AddSourceDialog';
export { useSourceChanges, useSources } from './api';
export { useSourceName } from './useWords';
