import type { Role } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Select } from '@/ui';

interface Props {
  value: Role;
  onChange: (role: Role) => void;
  /** Why the role cannot be changed, if so. */
  fixedBecause?: string;
}

export function RoleField({ value, onChange, fixedBecause }: Props) {
  const { t } = useTranslation('people');
  // A role that the contract gains fails to compile here until it has its words, and is then offered.
  const roles: Record<Role, { name: string; may: string }> = t('roles', { returnObjects: true });
  const options = (Object.keys(roles) as Role[]).map((id) => ({
    id,
    label: roles[id].name,
    description: roles[id].may,
  }));
  return (
    <Select
      name="role"
      label={t('role')}
      description={fixedBecause ?? roles[value].may}
      isDisabled={fixedBecause !== undefined}
      options={options}
      value={value}
      onChange={onChange}
    />
  );
}
