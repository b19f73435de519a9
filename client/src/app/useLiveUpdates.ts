import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { expiredLogin, serverReachable } from '@/lib';
import { createRefresher } from './refresher';
import { listenForRevisions } from './revisionStream';

/** Shows what others change, and what the new day moves, without a reload. */
export function useLiveUpdates() {
  const queryClient = useQueryClient();
  const isReachable = serverReachable.useValue();
  const isSignedIn = expiredLogin.useValue() === null;
  // The first revision is that of the data just loaded, unless the tab was opened in the background.
  const seen = useRef(document.hidden ? 'unknown' : null);

  useEffect(() => {
    if (!isReachable || !isSignedIn) return;
    const refresher = createRefresher(queryClient);
    const stopListening = listenForRevisions((revision) => {
      if (seen.current !== null && seen.current !== revision) refresher.dataChanged();
      seen.current = revision;
    });
    return () => {
      stopListening();
      if (refresher.stop().hadWorkLeft) seen.current = 'unknown';
    };
  }, [queryClient, isReachable, isSignedIn]);
}
