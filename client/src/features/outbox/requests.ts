import { api, ApiError, hasErrorCode, send } from '@/lib';
import type { OutboxItem, OutboxKind } from './item';

const PATHS: Record<OutboxKind, string> = { diary_entry: '/api/diary-entries', defect: '/api/defects' };

type Answer = Record<string, unknown> & { id: string };

/** Another tab may have signed in as someone else, under whose name nothing of ours may be sent. */
export async function isSomeoneElseSignedIn(userId: string): Promise<boolean> {
  const { data } = await api.GET('/api/auth/me');
  return (data?.user?.id ?? userId) !== userId;
}

/** Answers the new record's id. */
export async function createRecord({ id, kind, body }: OutboxItem, signal: AbortSignal): Promise<string> {
  return (await call('POST', PATHS[kind], signal, body, { 'Idempotency-Key': id })).id;
}

export async function finishRecord({ kind, recordId, finish }: OutboxItem, signal: AbortSignal): Promise<void> {
  if (!finish) return;
  const path = `${PATHS[kind]}/${recordId}`;
  try {
    await call('PATCH', path, signal, finish);
  } catch (error) {
    if (!hasErrorCode(error, 'IMMUTABLE_ENTRY')) throw error;
    // It may be our own signatures that locked it, in an attempt whose answer was lost.
    const record = await call('GET', path, signal);
    const isOurs = Object.entries(finish).every(
      ([name, sent]) => JSON.stringify(record[name]) === JSON.stringify(sent),
    );
    if (!isOurs) throw error;
  }
}

/** The bodies were typed by the forms that made them. Here they are only carried. */
async function call(method: string, path: string, signal: AbortSignal, body?: object, headers?: object) {
  const response = await send(
    new Request(location.origin + path, {
      method,
      signal,
      headers: { ...(body && { 'Content-Type': 'application/json' }), ...headers },
      body: body && JSON.stringify(body),
    }),
  );
  if (!response.ok) throw ApiError.from(response, await response.json().catch(() => null));
  const answer = (await response.json()) as Answer & { defect?: Answer };
  return answer.defect ?? answer;
}
