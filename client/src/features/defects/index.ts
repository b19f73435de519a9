export { useDefectChanges, useDefects } from './api';
export { DefectFromEntry } from './DefectFromEntry';
export { OpenDefectsWarning } from './OpenDefectsWarning';
export { awaitsRepair } from './status';
export { VendorDefects } from './VendorDefects';
