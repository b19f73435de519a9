import type { Export } from '@cornerstone/contracts';
import { Download } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { useFormat } from '@/lib';
import { DeleteButton, DownloadLink } from '@/ui';
import { useExportChanges } from './api';
import styles from './exports.module.css';

export function KeptExports({ exports }: { exports: Export[] }) {
  const { t } = useTranslation('exports');
  const { moment, fileSize } = useFormat();
  const { isAdmin } = useAuth();
  const { remove } = useExportChanges();

  return (
    <ul className={styles.kept}>
      {exports.map((file) => (
        <li key={file.id}>
          <div>
            <a href={file.fileUrl} download>
              {file.fileName}
            </a>
            <small>
              {[moment(file.createdAt), t('pages', { count: file.pageCount }), fileSize(file.fileSize)].join(' · ')}
            </small>
            <small>
              {t('checksum')} <code>{file.sha256}</code>
            </small>
          </div>
          {isAdmin && (
            <DeleteButton
              label={t('delete.label', { name: file.fileName })}
              name={file.fileName}
              recordId={file.id}
              onDelete={() => remove(file.id)}
            />
          )}
        </li>
      ))}
    </ul>
  );
}

export function DownloadButton({ file }: { file: Export }) {
  const { t } = useTranslation('exports');
  return (
    <DownloadLink variant="primary" icon={Download} href={file.fileUrl}>
      {t('download', { count: file.pageCount })}
    </DownloadLink>
  );
}
