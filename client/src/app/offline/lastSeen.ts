import { noop, type Query, type QueryClient } from '@tanstack/react-query';
import { clear, createStore as openDatabase, get, set, type UseStore } from 'idb-keyval';
import { authQuery } from '@/features/account';
import { serverReachable } from '@/lib';
import { lastUser } from './lastUser';

interface Seen {
  data: unknown;
  at: number;
}

/** How long someone who has just opened the application waits for the server before being shown what was kept. */
const PATIENCE_MS = 2_000;

/**
 * Stores the answers of queries marked `meta: { keep }` on the device, for the one user who is signed in. They are
 * brought out only while the server cannot be reached: with a signal, nothing old ever shows.
 */
export function keepLastSeen(queryClient: QueryClient): void {
  const cache = queryClient.getQueryCache();
  const auth = () => queryClient.getQueryData(authQuery.queryKey);
  const restored = new WeakSet<Query>();

  /** With another role, the same person may no longer see all that was kept. */
  function reader() {
    const user = auth()?.user;
    return user ? `${user.id} ${user.role}` : null;
  }
  /** Another tab may have signed out since, or signed in as someone else. */
  const ownsDevice = () => reader() !== null && reader() === lastUser.get();

  function save({ meta, queryHash, state: { data, dataUpdatedAt: at } }: Query) {
    if (!meta?.keep || data === undefined || !ownsDevice()) return;
    const seen: Seen = { data: meta.keep === true ? data : meta.keep(data as never), at };
    void onDevice((store) => set(queryHash, seen, store));
  }

  async function restore(query: Query) {
    if (serverReachable.get() || !query.meta?.keep || hasData(query)) return;
    const seen = await onDevice((store) => get<Seen>(query.queryHash, store));
    if (!seen || hasData(query) || (auth() && !ownsDevice())) return;
    if (query.queryKey[0] !== authQuery.queryKey[0]) restored.add(query);
    queryClient.setQueryData(query.queryKey, seen.data, { updatedAt: seen.at });
  }

  function followUser() {
    if (reader() !== lastUser.get()) {
      lastUser.set(reader());
      void onDevice(clear);
      // On a weak signal, the last user's answers may have been brought out before the server named the present one.
      void queryClient.resetQueries({ predicate: (query) => restored.delete(query) });
    }
    // Some answers arrive before it is known whose they are.
    cache.getAll().forEach(save);
  }

  cache.subscribe((event) => {
    const query = event.query as Query;
    if (event.type === 'observerAdded' || event.type === 'added') void restore(query);
    if (event.type !== 'updated' || event.action.type !== 'success') return;
    if (query.queryKey[0] === authQuery.queryKey[0]) followUser();
    else save(query);
  });

  serverReachable.subscribe(() => cache.getAll().forEach((query) => void restore(query)));
  setTimeout(() => !auth() && lastUser.get() && serverReachable.set(false), PATIENCE_MS);
}

const hasData = (query: Query) => query.state.data !== undefined;

let database: UseStore | undefined;

/** A browser may refuse its database. The application then merely needs a signal. */
function onDevice<T>(access: (store: UseStore) => Promise<T>) {
  return Promise.resolve()
    .then(() => access((database ??= openDatabase('lastSeen', 'answers'))))
    .catch(noop);
}
