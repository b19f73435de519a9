import { CircleAlert, FileUp, RotateCw, X } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { IconButton } from '@/ui';
import styles from './documents.module.css';
import type { Upload } from './useUploads';

interface Props {
  upload: Upload;
  onRetry: () => void;
  onDismiss: () => void;
}

export function UploadRow({ upload: { file, progress, failure }, onRetry, onDismiss }: Props) {
  const { t } = useTranslation('documents');
  const { name } = file;
  return (
    <li className={styles.row} data-failed={failure !== undefined}>
      <span className={styles.mark}>{failure ? <CircleAlert /> : <FileUp />}</span>
      <div className={styles.words}>
        <span className={styles.name}>{name}</span>
        {failure ? (
          <span role="alert" className={styles.detail}>
            {failure.reason}
          </span>
        ) : (
          <progress className={styles.progress} value={progress} aria-label={t('upload.progress', { name })} />
        )}
      </div>
      {failure?.canRetry && (
        <IconButton size="sm" icon={RotateCw} label={t('upload.retry', { name })} onPress={onRetry} />
      )}
      <IconButton size="sm" icon={X} label={t('upload.dismiss', { name })} onPress={onDismiss} />
    </li>
  );
}
