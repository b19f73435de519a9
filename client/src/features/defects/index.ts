export { DefectFromEntry } from './DefectFromEntry';
export { OpenDefectsWarning } from './OpenDefectsWarning';
export { VendorDefects } from './VendorDefects';
