import { useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { expiredLogin, serverReachable } from '@/lib';
import { sendWaiting } from './courier';
import { useOutbox } from './hooks';
import { needsAttention } from './item';
import { readShelf, watchShelf } from './shelf';

const RETRY_MS = 5_000;

/** Sends what is waiting whenever that can succeed, also what an earlier visit or a closed tab has left. */
export function useSending() {
  const queryClient = useQueryClient();
  const items = useOutbox();
  const isReachable = serverReachable.useValue();
  const isSignedIn = expiredLogin.useValue() === null;
  const isDue = isReachable && isSignedIn && !items.every(needsAttention);
  const wouldBeLost = items.some(({ isInMemory }) => isInMemory);

  useEffect(() => {
    void readShelf();
    return watchShelf(() => void readShelf());
  }, []);

  useEffect(() => {
    if (!isDue) return;
    const send = () => void sendWaiting(queryClient);
    const timer = setInterval(send, RETRY_MS);
    send();
    return () => clearInterval(timer);
  }, [queryClient, isDue]);

  useEffect(() => {
    if (!wouldBeLost) return;
    const askFirst = (event: Event) => event.preventDefault();
    addEventListener('beforeunload', askFirst);
    return () => removeEventListener('beforeunload', askFirst);
  }, [wouldBeLost]);
}
