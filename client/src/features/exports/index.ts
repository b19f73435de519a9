export { useExports } from './api';
export { ExportButton } from './ExportButton';
export { DownloadButton, KeptExports } from './KeptExports';
export { LanguageChoice, useDocumentLanguage } from './LanguageChoice';
export { ExportMenu, ExportMenuItems } from './tables/ExportMenu';
export { ExportSection } from './tables/ExportSection';
