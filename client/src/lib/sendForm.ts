import { ApiError } from './ApiError';
import { send } from './connection';

export interface FormOptions {
  method?: 'POST' | 'PUT';
  /** With the same key, a repeated POST creates nothing new. */
  key?: string;
  /** Told the share that has been sent, from 0 to 1. */
  onProgress?: (share: number) => void;
  signal?: AbortSignal;
}

/** Uploads a file with its fields, of which empty ones are left out. A refusal is thrown as an {@link ApiError}. */
export async function sendForm<T>(
  path: string,
  parts: Record<string, string | Blob | null | undefined>,
  { method = 'POST', key, onProgress, signal }: FormOptions = {},
): Promise<T> {
  const form = new FormData();
  for (const [name, value] of Object.entries(parts)) if (value) form.set(name, value);
  const request = new Request(location.origin + path, {
    method,
    signal,
    headers: key ? { 'Idempotency-Key': key } : {},
  });
  const response = await send(request, (attempt) => transmit(attempt, form, onProgress));
  const body: unknown = await response.json().catch(() => null);
  if (!response.ok) throw ApiError.from(response, body);
  return body as T;
}

/** As `fetch`, which cannot tell how much it has sent. */
function transmit(request: Request, form: FormData, onProgress: FormOptions['onProgress']): Promise<Response> {
  return new Promise((resolve, reject) => {
    request.signal.throwIfAborted();
    const call = new XMLHttpRequest();
    call.open(request.method, request.url);
    request.headers.forEach((value, name) => call.setRequestHeader(name, value));
    request.signal.addEventListener('abort', () => call.abort());
    call.upload.onprogress = ({ loaded, total }) => total > 0 && onProgress?.(loaded / total);
    call.onerror = () => reject(new TypeError('The upload failed.'));
    call.onabort = () => reject(new DOMException('The upload was stopped.', 'AbortError'));
    call.onload = () => {
      const headers = { 'Retry-After': call.getResponseHeader('Retry-After') ?? '' };
      resolve(new Response(call.responseText || null, { status: call.status, headers }));
    };
    call.send(form);
  });
}

/** Whether the same file could get through later, unlike one that was refused. */
export const isWorthRetrying = (error: unknown) =>
  !(error instanceof ApiError) || ![400, 403, 404, 413].includes(error.status);
