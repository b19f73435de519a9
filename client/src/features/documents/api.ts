import type { DocumentLink, paths } from '@cornerstone/contracts';
import { keepPreviousData, useInfiniteQuery, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, at, PAGING, sendForm, unwrap } from '@/lib';

/** A record that takes both files and links. */
export type Owner = Pick<DocumentLink, 'entityType' | 'entityId'>;
export type FileQuery = NonNullable<paths['/api/attachments/all']['get']['parameters']['query']>;

const KEY = ['site', 'documents'];

export const useFiles = (query: Owner) =>
  useQuery({
    queryKey: [...KEY, 'files', query],
    queryFn: () => unwrap(api.GET('/api/attachments', { params: { query } })),
  });

export const useAllFiles = (query: FileQuery) =>
  useInfiniteQuery({
    queryKey: [...KEY, 'all-files', query],
    queryFn: ({ pageParam: page }) =>
      unwrap(api.GET('/api/attachments/all', { params: { query: { ...query, page, pageSize: 100 } } })),
    ...PAGING,
    placeholderData: keepPreviousData,
  });

export const useLinks = (query: Owner) =>
  useQuery({
    queryKey: [...KEY, 'links', query],
    queryFn: () => unwrap(api.GET('/api/document-links', { params: { query } })),
  });

export const useAllLinks = () =>
  useQuery({ queryKey: [...KEY, 'links', 'all'], queryFn: () => unwrap(api.GET('/api/document-links/all')) });

const askStatus = () => unwrap(api.GET('/api/paperless/status'));

/** Where browsers reach Paperless-ngx, if it is set up. Asked once, since only a restart changes it. */
export const usePaperlessUrl = () =>
  useQuery({ queryKey: ['paperless', 'setup'], queryFn: askStatus, staleTime: 'static' }).data?.paperlessUrl ?? null;

export const usePaperlessStatus = () => useQuery({ queryKey: ['paperless', 'status'], queryFn: askStatus });

export const usePaperlessSearch = (query: string) =>
  useInfiniteQuery({
    queryKey: ['paperless', 'search', query],
    queryFn: ({ pageParam: page, signal }) =>
      unwrap(api.GET('/api/paperless/documents', { params: { query: { query, page, pageSize: 20 } }, signal })),
    ...PAGING,
    placeholderData: keepPreviousData,
    // Each link that is made counts as a change, which would otherwise fetch every page again.
    staleTime: 'static',
    gcTime: 0,
  });

export function useDocumentChanges() {
  const queryClient = useQueryClient();
  // Files and links are refreshed apart, so that a slow Paperless-ngx never holds up a file.
  async function change<T>(request: Promise<T>, ...parts: string[]) {
    const result = await request;
    await Promise.all(parts.map((part) => queryClient.invalidateQueries({ queryKey: [...KEY, part] })));
    return result;
  }
  const changeFiles = <T>(request: Promise<T>) => change(request, 'files', 'all-files');

  return {
    attach: (owner: Owner, file: File, options: Parameters<typeof sendForm>[2]) =>
      changeFiles(sendForm('/api/attachments', { ...owner, file }, options)),
    rename: (id: string, name: string) =>
      changeFiles(unwrap(api.PATCH('/api/attachments/{id}', { ...at(id), body: { name } }))),
    remove: (id: string) => changeFiles(unwrap(api.DELETE('/api/attachments/{id}', at(id)))),
    link: ({ entityType, entityId }: Owner, paperlessDocumentId: number) =>
      change(unwrap(api.POST('/api/document-links', { body: { entityType, entityId, paperlessDocumentId } })), 'links'),
    unlink: (id: string) => change(unwrap(api.DELETE('/api/document-links/{id}', at(id))), 'links'),
  };
}
