import type { Photo } from '@cornerstone/contracts';
import { useQuery } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';

export type PhotoOwner = Pick<Photo, 'entityType' | 'entityId'>;

/** A record's photos, in their order. */
export const usePhotos = (owner: PhotoOwner) =>
  useQuery({
    queryKey: ['site', 'photos', 'of', owner],
    queryFn: async () => (await unwrap(api.GET('/api/photos', { params: { query: owner } }))).photos,
  });
