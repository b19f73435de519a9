import type { paths } from '@cornerstone/contracts';
import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { api, distinct, PAGING, unwrap } from '@/lib';

type GalleryQuery = NonNullable<paths['/api/photos/gallery']['get']['parameters']['query']>;

const PAGE_SIZE = 100;

export const useGallery = (query: GalleryQuery) =>
  useInfiniteQuery({
    queryKey: ['site', 'photos', 'gallery', query],
    queryFn: ({ pageParam: page }) =>
      unwrap(api.GET('/api/photos/gallery', { params: { query: { ...query, page, pageSize: PAGE_SIZE } } })),
    ...PAGING,
    placeholderData: keepPreviousData,
    select: ({ pages }) => ({
      photos: distinct(pages.flatMap(({ photos }) => photos)),
      total: pages.at(-1)?.pagination.totalItems ?? 0,
    }),
  });
