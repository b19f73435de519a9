import type { NewInvitation, NewUser, UserPatch } from '@cornerstone/contracts';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { updateAuth, useAuth } from '@/features/account';
import { api, ApiError, hasErrorCode, unwrap } from '@/lib';

/** Everyone who ever had an account, oldest first. */
export const useUsers = () =>
  useQuery({
    queryKey: ['project', 'users'],
    queryFn: async () => (await unwrap(api.GET('/api/users'))).users,
  });

export function useUserChanges() {
  const queryClient = useQueryClient();
  const ownId = useAuth().user?.id;
  // Names appear on records of every kind.
  const refresh = () => queryClient.invalidateQueries();

  return {
    add: async (body: NewUser) => {
      await unwrap(api.POST('/api/users', { body })).catch(refuseAtField);
      await refresh();
    },
    change: async (id: string, body: UserPatch) => {
      const user = await unwrap(api.PATCH('/api/users/{id}', { ...byId(id), body })).catch(refuseAtField);
      if (id === ownId) updateAuth(queryClient, { user });
      await refresh();
    },
    deactivate: async (id: string) => {
      await unwrap(api.DELETE('/api/users/{id}', byId(id)));
      await refresh();
    },
    reactivate: async (id: string) => {
      await unwrap(api.POST('/api/users/{id}/reactivate', byId(id)));
      await refresh();
    },
    endSecondFactor: async (id: string) => {
      await unwrap(api.DELETE('/api/users/{id}/totp', byId(id)));
      await refresh();
    },
  };
}

const INVITATIONS = ['project', 'invitations'];

/** Those that can still be accepted. */
export const useInvitations = () =>
  useQuery({
    queryKey: INVITATIONS,
    queryFn: async () => (await unwrap(api.GET('/api/invitations'))).invitations,
  });

export function useInvitationChanges() {
  const queryClient = useQueryClient();
  const refresh = () => queryClient.invalidateQueries({ queryKey: INVITATIONS });
  return {
    invite: async (body: NewInvitation) => {
      const made = await unwrap(api.POST('/api/invitations', { body })).catch(refuseAtField);
      await refresh();
      return made;
    },
    withdraw: async (id: string) => {
      await unwrap(api.DELETE('/api/invitations/{id}', byId(id)));
      await refresh();
    },
  };
}

export const createResetLink = (id: string) => unwrap(api.POST('/api/users/{id}/password-reset', byId(id)));

export const unlock = (id: string) => unwrap(api.POST('/api/users/{id}/unlock', byId(id)));

const byId = (id: string) => ({ params: { path: { id } } });

function refuseAtField(error: unknown): never {
  if (hasErrorCode(error, 'CONFLICT')) throw ApiError.atField('email', 'address_taken');
  if (hasErrorCode(error, 'LAST_ADMIN')) throw ApiError.atField('role', 'LAST_ADMIN');
  throw error;
}
