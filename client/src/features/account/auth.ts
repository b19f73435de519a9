import type { AuthState } from '@cornerstone/contracts';
import { noop, queryOptions, useQuery, useQueryClient, type QueryClient } from '@tanstack/react-query';
import { api, ApiError, createStore, discardDrafts, expiredLogin, hasErrorCode, unwrap } from '@/lib';

export const MIN_PASSWORD_LENGTH = 12;

export const fetchAuth = () => unwrap(api.GET('/api/auth/me'));

export const authQuery = queryOptions<AuthState & { signedOut?: boolean }>({
  queryKey: ['auth'],
  queryFn: fetchAuth,
  // Not even an invalidation asks again: finding the login expired would take the page, and its input, off the screen.
  staleTime: 'static',
  meta: { keep: true },
});

export const isContractor = (user: { role: string } | null) => user?.role === 'contractor';

/** Who is signed in, and whether the installation still needs its first account. Known before any page is shown. */
export function useAuth() {
  const { data } = useQuery(authQuery);
  const user = data?.user ?? null;
  return {
    user,
    isAdmin: user?.role === 'admin',
    canEdit: user?.role === 'admin' || user?.role === 'member',
    isContractor: isContractor(user),
    setupRequired: data?.setupRequired ?? false,
    oidcEnabled: data?.oidcEnabled ?? false,
    mailEnabled: data?.mailEnabled ?? false,
    resetByMail: data?.resetByMail ?? false,
    signedOut: data?.signedOut ?? false,
  };
}

export function updateAuth(queryClient: QueryClient, change: Partial<AuthState> & { signedOut?: boolean }) {
  queryClient.setQueryData(authQuery.queryKey, (state) => state && { ...state, ...change });
}

export function useSetUp() {
  const queryClient = useQueryClient();
  const enter = useEnter();
  /** Makes the first account and signs it in. Answers whether this call made it; someone else may have been quicker. */
  return async (body: { displayName: string; email: string; password: string }, remember: boolean) => {
    const created = await unwrap(api.POST('/api/auth/setup', { body })).catch((error: unknown) => {
      if (!hasErrorCode(error, 'SETUP_COMPLETE')) throw error;
    });
    if (created) {
      const login = { email: body.email, password: body.password, remember };
      // Should this fail, the login page follows, which can name the cause.
      await unwrap(api.POST('/api/auth/login', { body: login }))
        .then(enter)
        .catch(noop);
    }
    updateAuth(queryClient, { setupRequired: false });
    return created !== undefined;
  };
}

/** Takes on the user whom the server has just signed in. */
export function useEnter() {
  const queryClient = useQueryClient();
  return async () => {
    // A browser drops a Secure cookie over plain HTTP without a word. Only asking again reveals it.
    const state = await fetchAuth();
    if (!state.user) {
      const code = location.protocol === 'http:' ? 'SECURE_COOKIE_DROPPED' : 'COOKIES_BLOCKED';
      throw new ApiError(401, { code, message: 'The browser did not keep the login cookie.' });
    }
    const before = queryClient.getQueryData(authQuery.queryKey)?.user;
    if (before && before.id !== state.user.id) dropPrivateData(queryClient);
    queryClient.setQueryData(authQuery.queryKey, state);
    expiredLogin.get()?.settle(true);
  };
}

/** Leaves nothing in this tab of a user whose login the server has ended. */
export function useForgetUser() {
  const queryClient = useQueryClient();
  return () => {
    updateAuth(queryClient, { user: null, signedOut: true });
    dropPrivateData(queryClient);
  };
}

function dropPrivateData(queryClient: QueryClient) {
  queryClient.removeQueries({ predicate: ({ queryKey }) => !['auth', 'config'].includes(String(queryKey[0])) });
  expiredLogin.get()?.settle(false);
  discardDrafts();
}

let isSigningOut = false;

/** Whether the login is gone without the user having asked for that here. */
export async function hasLoginEnded(): Promise<boolean> {
  return !(await fetchAuth()).user && !isSigningOut;
}

/** Set by whoever has something to lose by it. It is handed the signing out, to carry out once the user has agreed. */
export const signOutGuard = createStore<((signOut: () => Promise<void>) => void) | null>(null);

export function useSignOut({ everywhere = false } = {}) {
  const forgetUser = useForgetUser();
  async function signOut() {
    isSigningOut = true;
    const route = everywhere ? '/api/auth/logout-everywhere' : '/api/auth/logout';
    await unwrap(api.POST(route)).finally(() => (isSigningOut = false));
    forgetUser();
  }
  return async () => {
    const guard = signOutGuard.get();
    if (guard) guard(signOut);
    else await signOut();
  };
}
