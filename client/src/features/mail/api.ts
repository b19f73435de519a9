import type { DigestChoice } from '@cornerstone/contracts';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, unwrap } from '@/lib';
import { toast } from '@/ui';

const DIGEST = ['digest'];

export const useDigest = () => useQuery({ queryKey: DIGEST, queryFn: () => unwrap(api.GET('/api/users/me/digest')) });

export function useChooseDigest() {
  const queryClient = useQueryClient();
  return useMutation({
    // One after the other, so that the last choice is the one that is stored.
    scope: { id: 'digest' },
    mutationFn: (body: DigestChoice) => unwrap(api.PATCH('/api/users/me/digest', { body })),
    onSuccess: (digest) => queryClient.setQueryData(DIGEST, digest),
    onError: (error) => toast.error(error),
  });
}

export const useMailSetup = () => useQuery({ queryKey: ['mail'], queryFn: () => unwrap(api.GET('/api/mail')) });

export const useTestMail = () => useMutation({ mutationFn: () => unwrap(api.POST('/api/mail/test')) });
