import type { Defect, DefectPatch, NoticeRequest } from '@cornerstone/contracts';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { api, at, recordPath, unwrap } from '@/lib';
import { isOpen } from './status';

export const DEFECTS_PATH = '/site/defects';
export const pathOf = (id: string) => recordPath('defect', id);
export const noticePath = (vendorId: string) => `${DEFECTS_PATH}?by=vendor&notice=${encodeURIComponent(vendorId)}`;

const KEY = ['site', 'defects'];

export const useDefects = () =>
  useQuery({
    queryKey: KEY,
    meta: { keep: true },
    queryFn: async () => (await unwrap(api.GET('/api/defects'))).defects,
  });

export const openOf = (defects: Defect[], vendorId: string) =>
  defects.filter((defect) => defect.vendor?.id === vendorId && isOpen(defect));

export function useDefectChanges() {
  const queries = useQueryClient();
  async function change<T>(request: Promise<T>): Promise<T> {
    const result = await request;
    await queries.invalidateQueries({ queryKey: ['site'] });
    return result;
  }
  return {
    update: (id: string, body: DefectPatch) => change(unwrap(api.PATCH('/api/defects/{id}', { ...at(id), body }))),
    remove: (id: string) => change(unwrap(api.DELETE('/api/defects/{id}', at(id)))),
    createFrom: (entryId: string) =>
      change(unwrap(api.POST('/api/diary-entries/{entryId}/defect', { params: { path: { entryId } } }))),
    writeNotice: (body: NoticeRequest) => change(unwrap(api.POST('/api/defect-notices', { body }))),
    markNotified: (defectIds: string[], deadline: string) =>
      change(unwrap(api.POST('/api/defects/mark-notified', { body: { defectIds, deadline } }))),
  };
}
