import { useQueryClient } from '@tanstack/react-query';
import { lazy, Suspense, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ErrorState, Section, useIsReadOnly } from '@/ui';
import { usePhotos, type PhotoOwner } from './api';
import { FailedUpload } from './FailedUpload';
import { PhotoButtons } from './PhotoButtons';
import styles from './photos.module.css';
import { Preview } from './Preview';
import { addUploads, uploads, watched } from './uploads';

const PhotoViewer = lazy(async () => ({ default: (await import('./viewer/PhotoViewer')).PhotoViewer }));

/** A record's photos, for its panel. */
export function PhotoSection({ owner, isLocked = false }: { owner: PhotoOwner; isLocked?: boolean }) {
  const { t } = useTranslation('photos');
  const queries = useQueryClient();
  const isClosed = useIsReadOnly() || isLocked;
  const query = usePhotos(owner);
  const [openId, setOpenId] = useState<string>();
  const { entityId } = owner;
  const photos = query.data ?? [];
  const unsent = uploads.useValue().filter((upload) => upload.owner.entityId === entityId);
  const sending = unsent.filter(({ error }) => !error);

  useEffect(() => {
    watched.add(entityId);
    return () => void watched.delete(entityId);
  }, [entityId]);

  if (isClosed && !query.isError && photos.length + unsent.length === 0) return null;
  return (
    <Section level={3} title={t('title')}>
      <div className={styles.photos}>
        {query.isError && !query.data && <ErrorState error={query.error} onRetry={() => query.refetch()} />}
        {photos.length + sending.length > 0 && (
          <ul className={styles.tiles}>
            {photos.map((photo, index) => (
              <li key={photo.id} className={styles.tile}>
                <button type="button" className={styles.open} onClick={() => setOpenId(photo.id)}>
                  <img
                    src={photo.thumbnailUrl}
                    alt={photo.caption ?? t('numbered', { number: index + 1 })}
                    loading="lazy"
                  />
                </button>
              </li>
            ))}
            {sending.map(({ key, file, share }) => (
              <li key={key} className={styles.tile} data-sending>
                <Preview file={file} />
                {/* Once all is sent, nobody knows how long the server will take. */}
                <progress value={share < 1 ? share : undefined} aria-label={t('sending', { name: file.name })} />
              </li>
            ))}
          </ul>
        )}
        {unsent
          .filter(({ error }) => error)
          .map((upload) => (
            <FailedUpload key={upload.key} upload={upload} />
          ))}
        {!isClosed && <PhotoButtons onPick={(files) => addUploads(files, owner, queries)} />}
      </div>
      <Suspense>
        {openId && <PhotoViewer photos={photos} key={openId} startId={openId} onClose={() => setOpenId(undefined)} />}
      </Suspense>
    </Section>
  );
}
