import { noop } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useState } from 'react';
import { fetchAuth, useAuth } from '@/features/account';
import { expiredLogin } from '@/lib';
import { providerLogin } from './provider';

const LOOK_EVERY_MS = 2_000;

/**
 * Carries on once the user has signed in again in another tab. The returned function opens the provider in one:
 * going there in this tab would lose what was typed.
 */
export function useLoginElsewhere(): () => void {
  const userId = useAuth().user?.id;
  const [isAtProvider, setAtProvider] = useState(false);

  const carryOn = useEffectEvent(async () => {
    const { user } = await fetchAuth();
    if (!user) return;
    if (user.id === userId) expiredLogin.get()?.settle(true);
    // What is held back must not be sent in someone else's name.
    else location.reload();
  });

  useEffect(() => {
    const look = () => void carryOn().catch(noop);
    const timer = isAtProvider ? setInterval(look, LOOK_EVERY_MS) : undefined;
    addEventListener('focus', look);
    return () => {
      clearInterval(timer);
      removeEventListener('focus', look);
    };
  }, [isAtProvider]);

  return () => {
    open(providerLogin('/signed-in'), '_blank', 'noopener');
    setAtProvider(true);
  };
}
