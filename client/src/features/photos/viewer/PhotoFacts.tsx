import type { GalleryPhoto, Photo } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { areaPath } from '@/features/project';
import { recordPath, useFormat } from '@/lib';
import { Switch } from '@/ui';
import { useOwnArea } from './useOwnArea';
import styles from './viewer.module.css';

const WITH_PAGE = ['diary_entry', 'defect', 'work_item', 'household_item'] as const;

interface Props {
  photo: Photo | GalleryPhoto;
  isUnmarked: boolean;
  onUnmark: (isOn: boolean) => void;
}

export function PhotoFacts({ photo, isUnmarked, onUnmark }: Props) {
  const { t } = useTranslation('gallery');
  const format = useFormat();
  const ownArea = useOwnArea(photo);
  const area = 'area' in photo ? photo.area : ownArea;
  const type = WITH_PAGE.find((each) => each === photo.entityType);
  const path = type && recordPath(type, photo.entityId);

  return (
    <div className={styles.facts}>
      {photo.caption && <p className={styles.caption}>{photo.caption}</p>}
      <div className={styles.origin}>
        <span>
          {t(photo.takenAt ? 'viewer.taken' : 'viewer.added', {
            when: format.moment(photo.takenAt ?? photo.createdAt),
          })}
        </span>
        {area && <span>{areaPath(area)}</span>}
        {path && 'entityTitle' in photo && <Link to={path}>{photo.entityTitle ?? t('viewer.entry')}</Link>}
        {photo.markup && <Switch label={t('viewer.original')} value={isUnmarked} onChange={onUnmark} />}
      </div>
    </div>
  );
}
