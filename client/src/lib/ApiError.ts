import type { ErrorBody } from '@cornerstone/contracts';

type Failure = ErrorBody['error'];

/** The code of a request that got no answer from our server. All other codes are the server's own. */
export const UNREACHABLE = 'UNREACHABLE';

export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly code: string;
  readonly details: Failure['details'];

  constructor(
    readonly status: number,
    failure: Failure,
    readonly retryAfterSeconds?: number,
  ) {
    super(failure.message);
    this.code = failure.code;
    this.details = failure.details;
  }

  /** A refusal that a `Form` shows beside one field, in the words of `errors.<code>`. */
  static atField(name: string, code: string, params?: Record<string, unknown>): ApiError {
    const fields = [{ path: `/${name}`, code, message: code, params }];
    return new ApiError(400, { code: 'VALIDATION_ERROR', message: code, details: { fields } });
  }

  static unreachable(): ApiError {
    return new ApiError(0, { code: UNREACHABLE, message: 'The server cannot be reached.' });
  }

  static from(response: Response, body: unknown): ApiError {
    // A reverse proxy answers in its own format.
    const failure = isErrorBody(body)
      ? body.error
      : { code: response.status === 413 ? 'PAYLOAD_TOO_LARGE' : 'INTERNAL_ERROR', message: response.statusText };
    return new ApiError(response.status, failure, Number(response.headers.get('Retry-After')) || undefined);
  }
}

export const hasErrorCode = (error: unknown, code: string): error is ApiError =>
  error instanceof ApiError && error.code === code;

export function isErrorBody(body: unknown): body is ErrorBody {
  const error = typeof body === 'object' && body !== null && 'error' in body ? body.error : null;
  return typeof error === 'object' && error !== null && 'code' in error;
}
