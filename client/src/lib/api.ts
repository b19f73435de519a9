import type { paths } from '@cornerstone/contracts';
import createClient from 'openapi-fetch';
import { ApiError } from './ApiError';
import { send } from './connection';
import { takeOrFetch } from './earlyAnswers';
import { retryKeys } from './retryKeys';

export const api = createClient<paths>({ baseUrl: location.origin, fetch: (request) => send(request, takeOrFetch) });
api.use(retryKeys());

/** The parameters of a route whose path has an `{id}`. */
export const at = (id: string) => ({ params: { path: { id } } });

/** The body of a successful call. A refusal is thrown as an {@link ApiError}. */
export async function unwrap<T>(call: Promise<{ data?: T; error?: unknown; response: Response }>): Promise<T> {
  const { data, error, response } = await call;
  if (!response.ok) throw ApiError.from(response, error);
  return data as T;
}
