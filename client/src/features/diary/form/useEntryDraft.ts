import type { NewDiaryEntry } from '@cornerstone/contracts';
import { useDraft } from '@/lib';
import { MANUAL_KINDS, type ManualKind } from '../kinds';
import { asOneOf, readDetails, type Details } from '../metadata';

interface EntryValues {
  entryType: ManualKind;
  entryDate: string | null;
  title: string;
  body: string;
  details: Details;
}

type Changes = Partial<Omit<EntryValues, 'details'>> & { details?: Partial<Details> };

export type EntryDraft = ReturnType<typeof useEntryDraft>;

/** Keeps only what was changed, so that an edit does not undo what someone else has changed meanwhile. */
export function useEntryDraft(key: string, entry: NewDiaryEntry) {
  const start = valuesOf(entry);
  const [stored, store] = useDraft(`diary.${key}`);
  const changes = JSON.parse(stored || '{}') as Changes;
  return {
    changes,
    values: { ...start, ...changes, details: { ...start.details, ...changes.details } },
    change: (more: Changes) =>
      store(
        JSON.stringify({
          ...changes,
          ...more,
          ...(more.details && { details: { ...changes.details, ...more.details } }),
        }),
      ),
    discard: () => store(''),
  };
}

const valuesOf = ({ entryType, entryDate, title, body, metadata }: NewDiaryEntry): EntryValues => ({
  entryType: asOneOf(MANUAL_KINDS, entryType) ?? 'general_note',
  entryDate,
  title: title ?? '',
  body,
  details: readDetails(metadata),
});
