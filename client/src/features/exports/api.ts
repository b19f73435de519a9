import type { ExportKind, Language, paths } from '@cornerstone/contracts';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { api, at, unwrap } from '@/lib';

const JOBS = '/api/diary-export-jobs';
const JOB_KEY = ['site', 'export-job'];
const POLL_MS = 700;

export type DiarySelection = Omit<NonNullable<paths[typeof JOBS]['post']['parameters']['query']>, 'locale'>;

export const useExports = (kind: ExportKind, of: { vendorId?: string; sourceId?: string } = {}) =>
  useQuery({
    queryKey: ['site', 'exports', kind, of],
    queryFn: async () => (await unwrap(api.GET('/api/pdf-exports', { params: { query: { kind, ...of } } }))).exports,
  });

/** The user's export in the making. The server holds it, so it outlasts the dialog and a reload. */
export const useExportJob = () =>
  useQuery({
    queryKey: JOB_KEY,
    queryFn: async () => (await unwrap(api.GET(JOBS))).jobs[0] ?? null,
    refetchInterval: ({ state }) => state.data?.state === 'running' && POLL_MS,
  });

export function useExportChanges() {
  const queries = useQueryClient();
  const refresh = () => queries.invalidateQueries({ queryKey: ['site'] });
  return {
    start: async (selection: DiarySelection, locale: Language) => {
      const { job } = await unwrap(api.POST(JOBS, { params: { query: { ...selection, locale } } }));
      queries.setQueryData(JOB_KEY, job);
    },
    end: (id: string) => unwrap(api.DELETE(`${JOBS}/{id}`, at(id))).finally(() => void refresh()),
    remove: (id: string) => unwrap(api.DELETE('/api/pdf-exports/{id}', at(id))).then(refresh),
  };
}
