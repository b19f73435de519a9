import type { Photo, PhotoPatch } from '@cornerstone/contracts';
import { useQueryClient } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';

export function usePhotoEdits({ id, entityType, entityId }: Photo) {
  const queryClient = useQueryClient();
  const at = { params: { path: { id } } };
  async function change(call: Parameters<typeof unwrap<unknown>>[0], beforeRefresh?: () => void) {
    await unwrap(call);
    beforeRefresh?.();
    await queryClient.invalidateQueries({ queryKey: ['site'] });
  }

  return {
    update: (body: PhotoPatch) => change(api.PATCH('/api/photos/{id}', { ...at, body })),
    reorder: (photoIds: string[]) =>
      change(api.PATCH('/api/photos/reorder', { body: { entityType, entityId, photoIds } })),
    /** `onGone` runs while the lists still hold the photo, so that a viewer can turn to its neighbour. */
    remove: (onGone: () => void) => change(api.DELETE('/api/photos/{id}', at), onGone),
    removeMarkup: () => change(api.DELETE('/api/photos/{id}/markup', at)),
    saveMarkup(picture: Blob, markup: object) {
      const form = new FormData();
      form.set('markup', JSON.stringify(markup));
      form.set('file', picture, 'markup.jpg');
      return change(api.PUT('/api/photos/{id}/markup', { ...at, body: form as never }));
    },
  };
}
