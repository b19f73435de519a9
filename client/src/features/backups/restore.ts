import type { BackupWork } from '@cornerstone/contracts';
import { api, hasErrorCode, UNREACHABLE, unwrap } from '@/lib';
import { POLL_MS } from './api';

/**
 * Restores a backup and waits until the server is back with it, which shows in that the login has ended. Answers false
 * if the request was cut off and the server then carries on as before. A refusal is thrown.
 */
export async function restore(filename: string, onProgress: (work: BackupWork) => void): Promise<boolean> {
  const request: { state: 'open' | 'accepted' | 'cutOff' | 'refused'; error?: unknown } = { state: 'open' };
  void unwrap(api.POST('/api/backups/{filename}/restore', { params: { path: { filename } } })).then(
    () => (request.state = 'accepted'),
    // A proxy may give up on a long restore, which goes on regardless.
    (error: unknown) =>
      Object.assign(request, { state: hasErrorCode(error, UNREACHABLE) ? 'cutOff' : 'refused', error }),
  );

  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    const { state, error } = request;
    if (state === 'refused') throw error;
    if (state === 'accepted') onProgress({ step: 'restarting', percent: 0 });
    const answer = await askForStatus();
    if (answer?.data?.running) onProgress(answer.data.running);
    else if (state !== 'open' && answer?.response.status === 401) return true;
    else if (state !== 'open' && answer?.data) return false;
  }
}

/** With the plain `fetch`, since our own would hold the request and ask for the password. Null while the server is away. */
const askForStatus = () =>
  api
    .GET('/api/backup-status', { fetch: (request) => fetch(request), signal: AbortSignal.timeout(5_000) })
    .catch(() => null);
