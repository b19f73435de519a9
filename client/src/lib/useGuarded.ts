import { useRef, useState } from 'react';

/** Runs an action at most once at a time, so that a double tap makes one record. Calls in between are dropped. */
export function useGuarded<Args extends unknown[]>(
  action: (...args: Args) => unknown,
): [run: (...args: Args) => Promise<void>, isPending: boolean] {
  // State alone would let a second call through before the next render.
  const running = useRef(false);
  const [isPending, setPending] = useState(false);

  async function run(...args: Args) {
    if (running.current) return;
    const result = action(...args);
    if (!(result instanceof Promise)) return;
    running.current = true;
    setPending(true);
    try {
      await result;
    } finally {
      running.current = false;
      setPending(false);
    }
  }

  return [run, isPending];
}
