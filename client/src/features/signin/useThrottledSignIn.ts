import { useEffect, useState } from 'react';
import { useSignIn } from '@/features/account';
import { ApiError } from '@/lib';

const TICK_MS = 250;

/** Signs in. When the server asks for a pause instead, `secondsLeft` counts it down to 0. */
export function useThrottledSignIn() {
  const attempt = useSignIn();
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

  async function signIn(credentials: Parameters<typeof attempt>[0]) {
    try {
      await attempt(credentials);
    } catch (error) {
      const seconds = error instanceof ApiError && error.status === 429 && error.retryAfterSeconds;
      if (!seconds) throw error;
      setPause({ endsAt: Date.now() + seconds * 1000, secondsLeft: seconds });
    }
  }

  return { signIn, isPaused, secondsLeft: pause.secondsLeft };
}
