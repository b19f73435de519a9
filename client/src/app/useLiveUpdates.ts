import { noop, useQueryClient } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { hasLoginEnded } from '@/features/account';
import { expiredLogin, loginRenewed, serverReachable } from '@/lib';
import { isNewerThanEarlyAnswers } from '@/lib/earlyAnswers';
import { createRefresher } from './refresher';
import { listenForRevisions } from './revisionStream';

/** Shows what others change, and what the new day moves, without a reload. */
export function useLiveUpdates() {
  const queryClient = useQueryClient();
  const isReachable = serverReachable.useValue();
  const isSignedIn = expiredLogin.useValue() === null;
  // The first revision is that of the data just loaded, unless that was asked for early, or in the background.
  const seen = useRef(document.hidden ? 'unknown' : null);

  useEffect(() => {
    if (!isReachable || !isSignedIn) return;
    const refresher = createRefresher(queryClient);
    let isListening = true;
    function onRevision(revision: string) {
      const isNew = seen.current === null ? isNewerThanEarlyAnswers(revision) : seen.current !== revision;
      if (isNew) refresher.dataChanged();
      seen.current = revision;
    }
    // The server ends the stream with the login, and a browser does not tell why a stream has ended.
    async function checkLogin() {
      if ((await hasLoginEnded()) && isListening) await loginRenewed();
    }
    const stopListening = listenForRevisions(onRevision, () => void checkLogin().catch(noop));
    return () => {
      isListening = false;
      stopListening();
      if (refresher.stop().hadWorkLeft) seen.current = 'unknown';
    };
  }, [queryClient, isReachable, isSignedIn]);
}
