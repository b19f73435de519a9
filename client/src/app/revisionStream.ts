const FIRST_RETRY_MS = 3_000;
const LONGEST_RETRY_MS = 60_000;

/**
 * Passes on each revision that the server announces, until the returned function is called. A hidden tab does not
 * listen, because a browser allows only six connections to a host.
 */
export function listenForRevisions(onRevision: (revision: string) => void, onBreak: () => void): () => void {
  let stream: EventSource | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let retryMs = FIRST_RETRY_MS;

  function disconnect() {
    clearTimeout(retry);
    stream?.close();
  }

  function connect() {
    disconnect();
    if (document.hidden) return;
    stream = new EventSource('/api/events');
    stream.onmessage = ({ data }: MessageEvent<string>) => {
      retryMs = FIRST_RETRY_MS;
      onRevision(data);
    };
    stream.onerror = () => {
      onBreak();
      // The browser reopens a stream that has ended, but gives up on a refusal, such as a proxy's during a restart.
      if (stream?.readyState !== EventSource.CLOSED) return;
      retry = setTimeout(connect, retryMs);
      retryMs = Math.min(2 * retryMs, LONGEST_RETRY_MS);
    };
  }

  connect();
  document.addEventListener('visibilitychange', connect);
  return () => {
    document.removeEventListener('visibilitychange', connect);
    disconnect();
  };
}
