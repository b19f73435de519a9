export { AddSourceDialog } from './AddSourceDialog';
export { useSources } from './api';
export { useSourceName } from './useWords';
