import type { ImportedSchedule, TableImportResult, TablePreview } from '@cornerstone/contracts';
import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, sendForm, unwrap } from '@/lib';
import type { Kind } from './kinds';

export interface Source {
  /** Tells two files of one name apart. */
  key: string;
  file: File;
}

/** What the user has said about a table. */
export interface Choices {
  kind?: Kind;
  sheet?: string;
  /** From header to field; an empty field leaves the column out. */
  mapping?: Record<string, string>;
  dateOrder?: string;
  decimalMark?: string;
  skipDuplicates?: boolean;
}

/** A preview uploads the file, so it is asked for again only when a choice changes. */
const previewing = { staleTime: 'static', gcTime: 0, retry: false, placeholderData: keepPreviousData } as const;

const partsOf = ({ file }: Source, { mapping, skipDuplicates, ...texts }: Choices) => ({
  ...texts,
  mapping: mapping && JSON.stringify(mapping),
  skipDuplicates: skipDuplicates ? 'true' : null,
  file,
});

export const useTablePreview = (source: Source, choices: Choices) =>
  useQuery({
    ...previewing,
    queryKey: ['import', 'table', source, choices],
    queryFn: ({ signal }) => sendForm<TablePreview>('/api/imports/preview', partsOf(source, choices), { signal }),
  });

export const useSchedulePreview = (source: Source, startOn: string | null) =>
  useQuery({
    ...previewing,
    queryKey: ['import', 'schedule', source, startOn],
    queryFn: ({ signal }) =>
      sendForm<ImportedSchedule>('/api/imports/schedule', { startOn, dryRun: 'true', file: source.file }, { signal }),
  });

export const useTableImport = (source: Source) =>
  useImport((choices: Choices) => sendForm<TableImportResult>('/api/imports', partsOf(source, choices)));

export const useScheduleImport = ({ file }: Source) =>
  useImport((startOn: string | null) => sendForm<ImportedSchedule>('/api/imports/schedule', { startOn, file }));

export const useTableProgress = () =>
  useQuery({
    queryKey: ['import', 'progress'],
    queryFn: () => unwrap(api.GET('/api/imports/progress')),
    refetchInterval: 500,
    gcTime: 0,
  });

/** An import can add to any list. */
function useImport<Input, Result>(mutationFn: (input: Input) => Promise<Result>) {
  const queryClient = useQueryClient();
  return useMutation({ mutationFn, onSuccess: () => void queryClient.invalidateQueries() });
}
