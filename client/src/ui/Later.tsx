import { Suspense, useDeferredValue, useEffect, type ReactNode } from 'react';

let isFirstPage = true;

/**
 * Leaves its content, and the downloads that it sets off, until the rest of the first page is on the screen. Later
 * pages are drawn whole, so that Back finds its place in them.
 */
export function Later({ fallback, children }: { fallback?: ReactNode; children: ReactNode }) {
  const isDue = useDeferredValue(true, !isFirstPage);
  useEffect(() => {
    if (isDue) isFirstPage = false;
  }, [isDue]);
  return isDue ? <Suspense fallback={fallback}>{children}</Suspense> : fallback;
}
