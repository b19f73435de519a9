import type { paths } from '@cornerstone/contracts';

/** Reads that were sent before the code that needs them had arrived, by address. Each is handed out once. */
const waiting = new Map<string, { answer: Promise<Response>; abort: () => void }>();
let firstTag: string | null = null;

export function askEarly(path: keyof paths): Promise<Response> {
  const request = new AbortController();
  const url = location.origin + path;
  const answer = fetch(new Request(url, { signal: request.signal }));
  waiting.set(url, { answer, abort: () => request.abort() });
  // A failure is for whoever takes the answer.
  answer.then(
    ({ headers }) => (firstTag ??= headers.get('ETag')),
    () => null,
  );
  return answer;
}

/** `fetch`, unless the same has been asked already. */
export function takeOrFetch(request: Request): Promise<Response> {
  const early = request.method === 'GET' && waiting.get(request.url);
  if (!early) return fetch(request);
  waiting.delete(request.url);
  request.signal.addEventListener('abort', early.abort);
  return early.answer;
}

/** What the first page has not taken must not be found later, when it is old or another user's. */
export function dropEarlyAnswers(): void {
  waiting.forEach(({ abort }) => abort());
  waiting.clear();
}

/** Whether the data has changed since the early answers, told once. The server's tags begin with the revision. */
export function isNewerThanEarlyAnswers(revision: string): boolean {
  const isNewer = firstTag !== null && !firstTag.includes(`"${revision}-`);
  firstTag = null;
  return isNewer;
}
