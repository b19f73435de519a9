import type { User } from '@cornerstone/contracts';
import { useQuery } from '@tanstack/react-query';
import { useTranslation } from 'react-i18next';
import { vendorsQuery } from '@/features/project';

/** The role as a list shows it, a contractor's with the firm. */
export function useRoleWords({ role, vendorId }: Pick<User, 'role' | 'vendorId'>) {
  const { t } = useTranslation('people');
  const vendors = useQuery({ ...vendorsQuery, enabled: Boolean(vendorId) });
  const firm = vendors.data?.find(({ id }) => id === vendorId)?.name;
  const name = t(`roles.${role}.name`);
  return { firm, words: firm ? `${name}, ${firm}` : name };
}
