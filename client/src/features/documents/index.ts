export { useDocumentChanges, usePaperlessUrl } from './api';
export { DocumentSection } from './DocumentSection';
export { paperlessFile } from './entries';
export { PaperlessChooser } from './PaperlessPicker';
