import { lazy, Suspense, type ComponentType } from 'react';
import { useAuth } from '@/features/account';
import { withAllTexts } from '@/i18n';

export const BackupWarning = forAdmins('BackupWarning');
export const LastBackup = forAdmins('LastBackup');

/** Nobody else downloads it. Without a signal it is left out, since there is no status to show either. */
function forAdmins(name: 'BackupWarning' | 'LastBackup') {
  const Content = lazy<ComponentType>(() =>
    withAllTexts(import('@/features/backups')).then(
      (module) => ({ default: module[name] }),
      () => ({ default: () => null }),
    ),
  );
  return function ForAdmins() {
    return <Suspense>{useAuth().isAdmin && <Content />}</Suspense>;
  };
}
