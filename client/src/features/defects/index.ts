export { useDefectChanges, useDefects } from './api';
export { DefectFromEntry } from './DefectFromEntry';
export { NoticeDialog } from './notice/NoticeDialog';
export { OpenDefectsWarning } from './OpenDefectsWarning';
export { awaitsRepair } from './status';
export { VendorDefects } from './VendorDefects';
