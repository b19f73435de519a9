import { useState } from 'react';
import { useEnter } from '@/features/account';
import { api, ApiError, hasErrorCode, unwrap } from '@/lib';
import { setStaysSignedIn, staysSignedIn } from './remember';
import { useThrottle } from './useThrottle';

export type LoginSteps = ReturnType<typeof useLoginSteps>;

/** The password and then, for an account that has a second factor, a code. One pause holds up both. */
export function useLoginSteps() {
  const enter = useEnter();
  const { attempt, isPaused, secondsLeft } = useThrottle();
  const [challenge, setChallenge] = useState<string | null>(null);
  const [hasTimedOut, setTimedOut] = useState(false);
  const [remember, setRemember] = useState(staysSignedIn);

  async function sendPassword(email: string, password: string) {
    setTimedOut(false);

    const answer = await unwrap(api.POST('/api/auth/login', { body: { email, password, remember } }));
    if (answer.challenge) setChallenge(answer.challenge);
    else await enter();
  }

  async function sendCode(code: string) {
    try {
      await unwrap(api.POST('/api/auth/login/totp', { body: { challenge: challenge ?? '', code } }));
    } catch (error) {
      if (hasErrorCode(error, 'INVALID_CREDENTIALS')) throw ApiError.atField('code', 'login_code_refused');
      if (!hasErrorCode(error, 'CHALLENGE_EXPIRED')) throw error;
      setChallenge(null);
      setTimedOut(true);
      return;
    }
    await enter();
  }

  return {
    needsCode: challenge !== null,
    hasTimedOut,
    isPaused,
    secondsLeft,
    remember,
    setRemember: (stays: boolean) => {
      setRemember(stays);
      setStaysSignedIn(stays);
    },
    sendPassword: (email: string, password: string) => attempt(() => sendPassword(email, password)),
    sendCode: (code: string) => attempt(() => sendCode(code)),
    goBack: () => setChallenge(null),
  };
}
