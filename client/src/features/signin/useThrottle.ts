import { useEffect, useState } from 'react';
import { ApiError } from '@/lib';

const TICK_MS = 250;

/** When the server answers an attempt by asking for a pause, `secondsLeft` counts it down to 0. */
export function useThrottle() {
  const [pause, setPause] = useState({ endsAt: 0, secondsLeft: 0 });
  const isPaused = pause.secondsLeft > 0;

  useEffect(() => {
    if (!isPaused) return;
    // Read from the clock, since a tab in the background misses ticks.
    const timer = setInterval(() => {
      const now = Date.now();
      setPause(({ endsAt }) => ({ endsAt, secondsLeft: Math.max(0, Math.ceil((endsAt - now) / 1000)) }));
    }, TICK_MS);
    return () => clearInterval(timer);
  }, [isPaused]);

  async function attempt(action: () => Promise<unknown>) {
    try {
      await action();
    } catch (error) {
      const seconds = error instanceof ApiError && error.status === 429 && error.retryAfterSeconds;
      if (!seconds) throw error;
      setPause({ endsAt: Date.now() + seconds * 1000, secondsLeft: seconds });
    }
  }

  return { attempt, isPaused, secondsLeft: pause.secondsLeft };
}
