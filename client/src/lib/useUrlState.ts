import { useCallback } from 'react';
import { useNavigate, useSearchParams } from 'react-router';

/**
 * State in one query parameter, so that reloading, sharing and Back keep it. The default stays out of the address, and
 * stands in for a value that is not among `allowed`. A change replaces the history entry unless it asks to `push`.
 */
export function useUrlState(key: string): [string | null, Setter<string>];
export function useUrlState(key: string, fallback: string): [string, Setter<string>];
export function useUrlState<T extends string>(key: string, fallback: T, allowed: readonly T[]): [T, Setter<T>];
export function useUrlState(key: string, fallback: string | null = null, allowed?: readonly string[]) {
  const [params] = useSearchParams();
  const navigate = useNavigate();
  const set = useCallback<Setter<string>>(
    (value, { push = false } = {}) => {
      const next = changeable(params);
      if (value === null || value === fallback) next.delete(key);
      else next.set(key, value);
      void navigate({ search: next.toString() }, { replace: !push, preventScrollReset: true });
    },
    [key, fallback, params, navigate],
  );
  const value = params.get(key);
  return [value !== null && (allowed?.includes(value) ?? true) ? value : fallback, set];
}

type Setter<T> = (value: T | null, options?: { push?: boolean }) => void;

let pending: URLSearchParams | undefined;

/** Changes within one event build on each other; the router's parameters would still be the old ones. */
function changeable(params: URLSearchParams): URLSearchParams {
  queueMicrotask(() => (pending = undefined));
  return (pending ??= new URLSearchParams(params));
}
