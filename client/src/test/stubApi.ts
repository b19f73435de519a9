import { matchPath } from 'react-router';
import { vi } from 'vitest';

export interface ApiCall {
  /** Such as `PATCH /api/work-items/7`. */
  route: string;
  params: Record<string, string | undefined>;
  query: URLSearchParams;
  body: unknown;
}

/** A JSON body, a whole `Response`, `null` for 204, or a function that gives one of those. */
type Answer = ((call: ApiCall) => unknown) | object | null;

/**
 * Stands in for the server: `stubApi({ 'GET /api/work-items/:id': item })`. Any other route is a 404. Returns the list
 * of calls, which grows as they are made.
 */
export function stubApi(answers: Record<string, Answer>): ApiCall[] {
  const calls: ApiCall[] = [];
  vi.stubGlobal('fetch', async (request: Request) => {
    const url = new URL(request.url);
    const route = `${request.method} ${url.pathname}`;
    const text = await request.text();
    const call: ApiCall = { route, params: {}, query: url.searchParams, body: text ? JSON.parse(text) : undefined };
    calls.push(call);
    for (const [pattern, answer] of Object.entries(answers)) {
      const match = matchPath(`/${pattern}`, `/${route}`);
      if (!match) continue;
      call.params = match.params;
      const result: unknown =
        typeof answer === 'function' ? await (answer as (call: ApiCall) => unknown)(call) : answer;
      if (result instanceof Response) return result.clone();
      return result == null ? new Response(null, { status: 204 }) : Response.json(result);
    }
    return refusal(404, 'ROUTE_NOT_FOUND');
  });
  return calls;
}

export const refusal = (status: number, code: string, details?: object): Response =>
  Response.json({ error: { code, message: code, details } }, { status });
