import { ApiError, isErrorBody, UNREACHABLE } from './ApiError';
import { createStore } from './store';

export const serverReachable = createStore(true);

/** Not null while requests wait for the user to sign in again. */
export const expiredLogin = createStore<{ renewed: Promise<boolean>; settle: (renewed: boolean) => void } | null>(null);

/**
 * Sends a request and keeps track of the connection. A request that meets an expired login is held until the user has
 * signed in again, and is then repeated: to the screen that made it, it was merely slow, and nothing typed is lost.
 */
export async function send(request: Request): Promise<Response> {
  const response = await reach(request.clone());
  const expired = response.status === 401 && (await errorCodeOf(response)) === 'UNAUTHORIZED';
  return expired && (await loginRenewed()) ? reach(request) : response;
}

async function reach(request: Request): Promise<Response> {
  const response = await fetch(request).catch((error: unknown) => {
    if (request.signal.aborted) throw error;
    return null;
  });
  if (response && !(await isGatewayFailure(response))) {
    serverReachable.set(true);
    return response;
  }
  serverReachable.set(false);
  throw new ApiError(0, { code: UNREACHABLE, message: 'The server cannot be reached.' });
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

function loginRenewed(): Promise<boolean> {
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
