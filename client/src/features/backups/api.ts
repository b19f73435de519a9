import type { BackupEnvelope } from '@cornerstone/contracts';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, sendForm, unwrap, type FormOptions } from '@/lib';

const KEY = ['backups'];
export const POLL_MS = 500;

/** Follows whatever runs on the server. `isExpectingWork` covers the time until it has been seen to start. */
export const useBackupStatus = (isExpectingWork = false) =>
  useQuery({
    queryKey: [...KEY, 'status'],
    queryFn: () => unwrap(api.GET('/api/backup-status')),
    refetchInterval: ({ state }) => (isExpectingWork || (state.data?.running && !state.error) ? POLL_MS : false),
  });

export const useBackups = () =>
  useQuery({
    queryKey: [...KEY, 'list'],
    queryFn: async () => (await unwrap(api.GET('/api/backups'))).backups,
  });

export const addressOf = (filename: string) => `/api/backups/${encodeURIComponent(filename)}`;

function useRefresh() {
  const queryClient = useQueryClient();
  return () => queryClient.invalidateQueries({ queryKey: KEY });
}

export const useBackUp = () =>
  useMutation({ mutationFn: () => unwrap(api.POST('/api/backups')), onSettled: useRefresh() });

export const useUploadBackup = () =>
  useMutation({
    mutationFn: ({ file, ...options }: { file: File } & FormOptions) =>
      sendForm<BackupEnvelope>('/api/backups/upload', { file }, options),
    onSettled: useRefresh(),
  });

export function useDeleteBackup() {
  const refresh = useRefresh();
  return (filename: string) =>
    unwrap(api.DELETE('/api/backups/{filename}', { params: { path: { filename } } })).finally(() => void refresh());
}
