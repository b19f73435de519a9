import type { SubtaskPatch } from '@cornerstone/contracts';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';

const NOTE = '/api/work-items/{id}/notes/{noteId}';
const SUBTASK = '/api/work-items/{id}/subtasks/{subtaskId}';

export const useNotes = (id: string) =>
  useQuery({
    queryKey: ['plan', 'work-item', id, 'notes'],
    queryFn: async () => (await unwrap(api.GET('/api/work-items/{id}/notes', { params: { path: { id } } }))).notes,
  });

/** Notes and subtasks move no date, so only their own work item is read again. */
export function useDetailChanges(id: string) {
  const queryClient = useQueryClient();
  async function change(request: Promise<unknown>) {
    await request;
    await queryClient.invalidateQueries({ queryKey: ['plan', 'work-item', id] });
  }
  const item = { path: { id } };
  const note = (noteId: string) => ({ path: { id, noteId } });
  const subtask = (subtaskId: string) => ({ path: { id, subtaskId } });

  return {
    addNote: (content: string) =>
      change(unwrap(api.POST('/api/work-items/{id}/notes', { params: item, body: { content } }))),
    updateNote: (noteId: string, content: string) =>
      change(unwrap(api.PATCH(NOTE, { params: note(noteId), body: { content } }))),
    removeNote: (noteId: string) => change(unwrap(api.DELETE(NOTE, { params: note(noteId) }))),

    addSubtask: async ({ isCompleted, ...body }: SubtaskPatch & { title: string }) => {
      const added = unwrap(api.POST('/api/work-items/{id}/subtasks', { params: item, body }));
      const params = subtask((await added).id);
      await change(isCompleted ? unwrap(api.PATCH(SUBTASK, { params, body: { isCompleted } })) : added);
    },
    updateSubtask: (subtaskId: string, body: SubtaskPatch) =>
      change(unwrap(api.PATCH(SUBTASK, { params: subtask(subtaskId), body }))),
    removeSubtask: (subtaskId: string) => change(unwrap(api.DELETE(SUBTASK, { params: subtask(subtaskId) }))),
    orderSubtasks: (subtaskIds: string[]) =>
      change(unwrap(api.PATCH('/api/work-items/{id}/subtasks/reorder', { params: item, body: { subtaskIds } }))),
  };
}
