import type { GalleryPhoto } from '@cornerstone/contracts';
import { Camera, Images } from 'lucide-react';
import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { areaPath, inTreeOrder, useAreas } from '@/features/project';
import { Days, FeedState, FilterBar, MoreWhenSeen, SiteTabs, useSiteFilter } from '@/features/site';
import { useUrlState } from '@/lib';
import { Editing, EmptyState, LinkButton, Page, PageHeader } from '@/ui';
import { PhotoViewer } from '../viewer/PhotoViewer';
import { useGallery } from './api';
import styles from './GalleryPage.module.css';

export function GalleryPage() {
  const { t } = useTranslation('gallery');
  const filter = useSiteFilter('area');
  const [openId, setOpenId] = useUrlState('photo');
  const areas = inTreeOrder(useAreas().data ?? []);
  const area = areas.find(({ id }) => id === filter.choice);
  const gallery = useGallery({ ...filter.query, areaId: filter.choice || undefined });
  const { photos, total: count } = gallery.data ?? { photos: [], total: 0 };
  const isEmpty = gallery.isSuccess && !gallery.isPlaceholderData && count === 0 && !filter.isFiltered;
  const add = (
    <Editing>
      <LinkButton href="/site?dialog=entry" variant="primary" icon={Camera}>
        {t('add')}
      </LinkButton>
    </Editing>
  );
  const answer = gallery.data && (area ? t('answer.ofArea', { count, area: area.name }) : t('answer.all', { count }));

  // Swiping on from the last photo at hand needs the next page, and so does a link to one further down.
  const { fetchNextPage, hasNextPage, isFetching, isFetchNextPageError } = gallery;
  const needsMore = openId !== null && !photos.slice(0, -1).some(({ id }) => id === openId);
  const shouldFetch = needsMore && hasNextPage && !isFetching && !isFetchNextPageError;
  useEffect(() => {
    if (shouldFetch) void fetchNextPage();
  }, [shouldFetch, fetchNextPage, photos.length]);

  return (
    <Page title={t('title')}>
      <PageHeader title={t('title')} tabs={<SiteTabs />} {...(!isEmpty && { answer, actions: add })} />
      {isEmpty ? (
        <EmptyState icon={Images} title={t('empty.title')} action={add}>
          <Editing>{t('empty.text')}</Editing>
        </EmptyState>
      ) : (
        <FilterBar
          filter={filter}
          label={t('area')}
          options={areas.map((each) => ({ id: each.id, label: areaPath(each) }))}
        />
      )}
      <FeedState query={gallery} count={gallery.data?.total} filter={filter} />
      <Days sideBySide records={photos} dateOf={({ date }) => date}>
        {(day) => (
          <ul className={styles.grid}>
            {day.map((photo) => (
              <Tile key={photo.id} photo={photo} onOpen={() => setOpenId(photo.id, { push: true })} />
            ))}
          </ul>
        )}
      </Days>
      <MoreWhenSeen query={gallery} />
      {openId && (
        <PhotoViewer
          photos={photos}
          total={count}
          startId={openId}
          onTurn={setOpenId}
          onClose={() => setOpenId(null)}
        />
      )}
    </Page>
  );
}

function Tile({ photo, onOpen }: { photo: GalleryPhoto; onOpen: () => void }) {
  const title = photo.caption ?? photo.entityTitle;
  return (
    <li>
      <button type="button" className={styles.tile} onClick={onOpen}>
        <img src={photo.thumbnailUrl} alt={title ? '' : photo.originalFilename} loading="lazy" />
        {photo.area && <span>{photo.area.name}</span>}
        {title && <small>{title}</small>}
      </button>
    </li>
  );
}
