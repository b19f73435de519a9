import type { Photo, PhotoPatch } from '@cornerstone/contracts';
import { useQueryClient } from '@tanstack/react-query';
import { api, at, sendForm, unwrap } from '@/lib';

export function usePhotoEdits({ id, entityType, entityId }: Photo) {
  const queryClient = useQueryClient();
  const refresh = () => queryClient.invalidateQueries({ queryKey: ['site'] });

  return {
    update: (body: PhotoPatch) => unwrap(api.PATCH('/api/photos/{id}', { ...at(id), body })).then(refresh),
    reorder: (photoIds: string[]) =>
      unwrap(api.PATCH('/api/photos/reorder', { body: { entityType, entityId, photoIds } })).then(refresh),
    /** `onGone` runs while the lists still hold the photo, so that a viewer can turn to its neighbour. */
    remove: (onGone: () => void) =>
      unwrap(api.DELETE('/api/photos/{id}', at(id)))
        .then(onGone)
        .then(refresh),
    saveMarkup: (file: Blob, markup: object) =>
      sendForm(`/api/photos/${id}/markup`, { file, markup: JSON.stringify(markup) }, { method: 'PUT' }).then(refresh),
    removeMarkup: () => unwrap(api.DELETE('/api/photos/{id}/markup', at(id))).then(refresh),
  };
}
