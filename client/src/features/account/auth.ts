import type { AuthState } from '@cornerstone/contracts';
import { queryOptions, useQuery, useQueryClient, type QueryClient } from '@tanstack/react-query';
import { api, ApiError, createStore, discardDrafts, expiredLogin, hasErrorCode, unwrap } from '@/lib';

export const MIN_PASSWORD_LENGTH = 12;

const fetchAuth = () => unwrap(api.GET('/api/auth/me'));

export const authQuery = queryOptions<AuthState & { signedOut?: boolean }>({
  queryKey: ['auth'],
  queryFn: fetchAuth,
  // Not even an invalidation asks again: finding the login expired would take the page, and its input, off the screen.
  staleTime: 'static',
  meta: { keep: true },
});

/** Who is signed in, and whether the installation still needs its first account. Known before any page is shown. */
export function useAuth() {
  const { data } = useQuery(authQuery);
  const user = data?.user ?? null;
  return {
    user,
    isAdmin: user?.role === 'admin',
    setupRequired: data?.setupRequired ?? false,
    signedOut: data?.signedOut ?? false,
  };
}

export function updateAuth(queryClient: QueryClient, change: Partial<AuthState> & { signedOut?: boolean }) {
  queryClient.setQueryData(authQuery.queryKey, (state) => state && { ...state, ...change });
}

export function useSetUp() {
  const queryClient = useQueryClient();
  /** Answers whether this call made the first account; someone else may have been quicker. */
  return async (body: { displayName: string; email: string; password: string }): Promise<boolean> => {
    const created = await unwrap(api.POST('/api/auth/setup', { body })).catch((error: unknown) => {
      if (!hasErrorCode(error, 'SETUP_COMPLETE')) throw error;
    });
    updateAuth(queryClient, { setupRequired: false });
    return created !== undefined;
  };
}

export function useSignIn() {
  const queryClient = useQueryClient();
  return async (body: { email: string; password: string }) => {
    await unwrap(api.POST('/api/auth/login', { body }));
    // A browser drops a Secure cookie over plain HTTP without a word. Only asking again reveals it.
    const state = await fetchAuth();
    if (!state.user) {
      const code = location.protocol === 'http:' ? 'SECURE_COOKIE_DROPPED' : 'COOKIES_BLOCKED';
      throw new ApiError(401, { code, message: 'The browser did not keep the login cookie.' });
    }
    queryClient.setQueryData(authQuery.queryKey, state);
    expiredLogin.get()?.settle(true);
  };
}

/** Set by whoever has something to lose by it. It is handed the signing out, to carry out once the user has agreed. */
export const signOutGuard = createStore<((signOut: () => Promise<void>) => void) | null>(null);

export function useSignOut({ everywhere = false } = {}) {
  const queryClient = useQueryClient();
  async function signOut() {
    await unwrap(api.POST(everywhere ? '/api/auth/logout-everywhere' : '/api/auth/logout'));
    updateAuth(queryClient, { user: null, signedOut: true });
    queryClient.removeQueries({ predicate: ({ queryKey }) => !['auth', 'config'].includes(String(queryKey[0])) });
    expiredLogin.get()?.settle(false);
    discardDrafts();
  }
  return async () => {
    const guard = signOutGuard.get();
    if (guard) guard(signOut);
    else await signOut();
  };
}
