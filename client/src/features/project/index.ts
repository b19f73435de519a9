export {
  areasQuery,
  listVendors,
  useAreas,
  usePeople,
  useProjectChange,
  useProjectChanges,
  useSettings,
  useVendorSearch,
  vendorsQuery,
  type VendorQuery,
} from './api';
export { areaPath, inTreeOrder, type PlacedArea } from './areas';
export {
  labelsQuery,
  useLabelChanges,
  useLabelName,
  useLabels,
  type Label,
  type LabelKind,
  type LabelRef,
} from './labels';
export * from './pickers/pickers';
export { afterLast, moveTo } from './sortOrder';
export { useBuiltInName } from './useBuiltInName';
export { useRecordOptions } from './useRecordOptions';
