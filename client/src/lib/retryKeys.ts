import type { Middleware } from 'openapi-fetch';
import { randomKey } from './randomKey';

const HEADER = 'Idempotency-Key';

/**
 * A POST whose answer was lost may have been carried out. Sent again unchanged, it gets the same key, and so makes no
 * second record. Any other change in between, such as deleting that record, makes it a new request.
 */
export function retryKeys(): Middleware {
  const sending = new WeakMap<Request, Attempt>();
  let unanswered: Attempt | undefined;

  return {
    async onRequest({ request }) {
      if (request.method !== 'POST' || request.headers.has(HEADER)) return;
      const content = `${request.url} ${await request.clone().text()}`;
      const key = unanswered?.content === content ? unanswered.key : randomKey();
      request.headers.set(HEADER, key);
      sending.set(request, { content, key });
    },
    onResponse({ request, response }) {
      if (request.method !== 'GET' && response.ok) unanswered = undefined;
    },
    onError({ request }) {
      unanswered = sending.get(request) ?? unanswered;
    },
  };
}

interface Attempt {
  content: string;
  key: string;
}
