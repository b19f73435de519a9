export { useGrantChanges, useGrants } from './api';
export { deadlineOf } from './deadline';
export { GrantSection } from './GrantSection';
export { useGrantWords } from './useGrantWords';
