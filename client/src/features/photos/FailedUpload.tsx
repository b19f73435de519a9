import { useQueryClient } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { describeError, isWorthRetrying } from '@/lib';
import { Button, Notice } from '@/ui';
import styles from './photos.module.css';
import { dropUpload, startUpload, type Upload } from './uploads';

export function FailedUpload({ upload }: { upload: Upload }) {
  const { t } = useTranslation(['photos', 'common']);
  const queries = useQueryClient();
  return (
    <Notice tone="danger">
      <div className={styles.failure}>
        <p>
          <strong>{t('notAdded', { name: upload.file.name })}</strong> {describeError(upload.error)}
        </p>
        <div className={styles.buttons}>
          {isWorthRetrying(upload.error) && (
            <Button size="sm" onPress={() => startUpload(upload, queries)}>
              {t('common:actions.retry')}
            </Button>
          )}
          <Button size="sm" onPress={() => dropUpload(upload)}>
            {t('discard')}
          </Button>
        </div>
      </div>
    </Notice>
  );
}
