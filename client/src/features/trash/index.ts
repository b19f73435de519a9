export { TrashSection } from './TrashSection';
export { useKindName } from './useKindName';
