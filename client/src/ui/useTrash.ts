import type { RestoreProblem } from '@cornerstone/contracts';
import { useQueryClient } from '@tanstack/react-query';
import { i18n } from '@/i18n';
import { api, unwrap } from '@/lib';
import { applyToEach } from './table/bulk';
import { toast } from './toast';

/** The two ways back for a deleted record. Both refresh everything, since its links can reach anywhere. */
export function useTrash() {
  const queryClient = useQueryClient();

  async function undo(recordIds: string[]) {
    const problems: RestoreProblem[] = [];
    async function bringBack(entityId: string) {
      const [entry] = (await unwrap(api.GET('/api/trash', { params: { query: { entityId } } }))).items;
      if (entry) problems.push(...(await restoreEntry(entry.id)));
      else toast.error(i18n.t('trash.missing'));
    }
    // Last deleted first: a link between two of them went with the earlier one, and needs its other end.
    const { refused } = await applyToEach(recordIds.toReversed(), bringBack, () => undefined);
    await queryClient.invalidateQueries();
    tellOf(problems);
    if (refused[0]) toast.error(refused[0].reason);
  }

  return {
    /** Says that these records were deleted, and offers to bring them back. */
    offerUndo: (message: string, ...recordIds: string[]) => void toast.undo(message, () => undo(recordIds)),
    /** Takes the id of an entry in the trash, not that of its record. */
    restore: async (entryId: string, name: string) => {
      const problems = await restoreEntry(entryId).finally(() => queryClient.invalidateQueries());
      toast.show(i18n.t('trash.restored', { name }));
      tellOf(problems);
    },
  };
}

const restoreEntry = async (id: string) =>
  (await unwrap(api.POST('/api/trash/{id}/restore', { params: { path: { id } } }))).problems;

const MOST_PROBLEMS = 4;

function tellOf(problems: RestoreProblem[]) {
  const sentences = [...new Set(problems.map(describe))];
  if (sentences.length > MOST_PROBLEMS) sentences.splice(MOST_PROBLEMS, Infinity, i18n.t('trash.problems.more'));
  if (sentences.length > 0) toast.error(sentences.join(' '));
}

function describe({ code, name }: RestoreProblem): string {
  if (code === 'other_end_gone' && !name) return i18n.t('trash.problems.unnamed_end_gone');
  return i18n.t(`trash.problems.${code}`, { name });
}
