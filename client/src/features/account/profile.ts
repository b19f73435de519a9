import { useQueryClient } from '@tanstack/react-query';
import { api, ApiError, hasErrorCode, unwrap } from '@/lib';
import { updateAuth } from './auth';

export function useRename() {
  const queryClient = useQueryClient();
  return async (displayName: string) => {
    updateAuth(queryClient, { user: await unwrap(api.PATCH('/api/users/me', { body: { displayName } })) });
  };
}

export async function changePassword(body: { currentPassword: string; newPassword: string }): Promise<void> {
  try {
    await unwrap(api.POST('/api/users/me/password', { body }));
  } catch (error) {
    throw hasErrorCode(error, 'INVALID_CREDENTIALS') ? ApiError.atField('currentPassword', 'wrong_password') : error;
  }
}
