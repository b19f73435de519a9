import { ApiError, isErrorBody } from './ApiError';
import { createStore } from './store';

type Carrier = (request: Request) => Promise<Response>;

const SLOW_MS = 3_000;
const INQUIRY_MS = 5_000;
const GIVE_UP_MS = 20_000;

export const serverReachable = createStore(true);

/** Not null while requests wait for the user to sign in again. */
export const expiredLogin = createStore<{ renewed: Promise<boolean>; settle: (renewed: boolean) => void } | null>(null);

/**
 * Sends a request and keeps track of the connection. A request that meets an expired login is held until the user has
 * signed in again, and is then repeated: to the screen that made it, it was merely slow, and nothing typed is lost.
 */
export async function send(request: Request, carry: Carrier = fetch): Promise<Response> {
  const response = await reach(request.clone(), carry);
  const expired = response.status === 401 && (await errorCodeOf(response)) === 'UNAUTHORIZED';
  return expired && (await loginRenewed()) ? reach(request, carry) : response;
}

async function reach(request: Request, carry: Carrier): Promise<Response> {
  const response = await fetchWatched(request, carry).catch((error: unknown) => {
    if (request.signal.aborted) throw error;
    return null;
  });
  if (response && !(await isGatewayFailure(response))) {
    serverReachable.set(true);
    return response;
  }
  serverReachable.set(false);
  throw ApiError.unreachable();
}

/**
 * With one bar of signal a request neither succeeds nor fails. A slow one therefore asks whether the server answers at
 * all. If not, the application carries on as without a signal, and a read is ended a while later: six that hang would
 * take all the connections that a browser allows.
 */
async function fetchWatched(request: Request, carry: Carrier): Promise<Response> {
  const reading = new AbortController();
  if (request.signal.aborted) reading.abort();
  request.signal.addEventListener('abort', () => reading.abort());
  const inquiring = setTimeout(() => void isAnswering().then((yes) => yes || serverReachable.set(false)), SLOW_MS);
  let wasCutOff = !serverReachable.get();
  const unsubscribe = serverReachable.subscribe(() => (wasCutOff ||= !serverReachable.get()));
  const givingUp = setInterval(() => wasCutOff && reading.abort(), GIVE_UP_MS);
  try {
    const response = await carry(request.method === 'GET' ? new Request(request, { signal: reading.signal }) : request);
    answers++;
    return response;
  } finally {
    clearTimeout(inquiring);
    clearInterval(givingUp);
    unsubscribe();
  }
}

let answers = 0;
let inquiry: Promise<boolean> | undefined;

function isAnswering(): Promise<boolean> {
  if (!serverReachable.get()) return Promise.resolve(false);
  const before = answers;
  inquiry ??= fetch(new Request(`${location.origin}/api/health`, { signal: AbortSignal.timeout(INQUIRY_MS) }))
    .then(
      () => true,
      () => answers > before,
    )
    .finally(() => (inquiry = undefined));
  return inquiry;
}

const isGatewayFailure = async (response: Response) =>
  [502, 503, 504].includes(response.status) && !(await errorCodeOf(response));

async function errorCodeOf(response: Response): Promise<string | null> {
  const body: unknown = await response
    .clone()
    .json()
    .catch(() => null);
  return isErrorBody(body) ? body.error.code : null;
}

/** Asks the user to sign in again, and answers whether they did. */
export function loginRenewed(): Promise<boolean> {
  const waiting = expiredLogin.get();
  if (waiting) return waiting.renewed;
  let resolve: (renewed: boolean) => void;
  const renewed = new Promise<boolean>((resolver) => (resolve = resolver));
  expiredLogin.set({
    renewed,
    settle(outcome) {
      expiredLogin.set(null);
      resolve(outcome);
    },
  });
  return renewed;
}
