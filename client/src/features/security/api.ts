import type { NewApiToken } from '@cornerstone/contracts';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { api, ApiError, hasErrorCode, unwrap } from '@/lib';

export const useSecondFactor = () =>
  useQuery({ queryKey: ['security', 'totp'], queryFn: () => unwrap(api.GET('/api/users/me/totp')) });

export const useDevices = () =>
  useQuery({
    queryKey: ['security', 'devices'],
    queryFn: async () => (await unwrap(api.GET('/api/users/me/devices'))).devices,
    staleTime: 0,
  });

export const useTokens = () =>
  useQuery({
    queryKey: ['security', 'tokens'],
    queryFn: async () => (await unwrap(api.GET('/api/users/me/tokens'))).tokens,
    staleTime: 0,
  });

export function useSecurityChanges() {
  const queryClient = useQueryClient();
  async function change<T>(request: Promise<T>): Promise<T> {
    const result = await request;
    // The list of people shows who has a second factor.
    await queryClient.invalidateQueries({
      predicate: ({ queryKey }) => queryKey[0] === 'security' || queryKey[1] === 'users',
    });
    return result;
  }

  return {
    beginSecondFactor: (password: string) =>
      unwrap(api.POST('/api/users/me/totp', { body: { password } })).catch(wrong('password', 'wrong_password')),
    confirmSecondFactor: (code: string) =>
      change(unwrap(api.POST('/api/users/me/totp/confirm', { body: { code } })).catch(wrong('code', 'wrong_app_code'))),
    endSecondFactor: (password: string) =>
      change(
        unwrap(api.POST('/api/users/me/totp/disable', { body: { password } })).catch(
          wrong('password', 'wrong_password'),
        ),
      ),
    signOutDevice: (id: string) => change(unwrap(api.DELETE('/api/users/me/devices/{id}', byId(id)))),
    createToken: (body: NewApiToken) => change(unwrap(api.POST('/api/users/me/tokens', { body }))),
    revokeToken: (id: string) => change(unwrap(api.DELETE('/api/users/me/tokens/{id}', byId(id)))),
  };
}

const byId = (id: string) => ({ params: { path: { id } } });

const wrong =
  (field: string, code: string) =>
  (error: unknown): never => {
    throw hasErrorCode(error, 'INVALID_CREDENTIALS') ? ApiError.atField(field, code) : error;
  };
