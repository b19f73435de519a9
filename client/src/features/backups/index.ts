export { BackupsSection } from './BackupsSection';
export { BackupWarning, LastBackup } from './Standing';
