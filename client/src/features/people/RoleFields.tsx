import type { Role } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { VendorPicker } from '@/features/project';
import { Select } from '@/ui';

export interface RoleChoice {
  role: Role;
  vendor: { id: string; name: string } | null;
}

/** A firm that was chosen before the role changed is not sent. */
export const roleInRequest = ({ role, vendor }: RoleChoice) => ({
  role,
  ...(role === 'contractor' && vendor && { vendorId: vendor.id }),
});

interface Props {
  value: RoleChoice;
  onChange: (value: RoleChoice) => void;
  /** Why the role cannot be changed, if so. */
  fixedBecause?: string;
}

export function RoleFields({ value, onChange, fixedBecause }: Props) {
  const { t } = useTranslation('people');
  // A role that the contract gains fails to compile here until it has its words, and is then offered.
  const roles: Record<Role, { name: string; may: string }> = t('roles', { returnObjects: true });
  const options = (Object.keys(roles) as Role[]).map((id) => ({
    id,
    label: roles[id].name,
    description: roles[id].may,
  }));
  return (
    <>
      <Select
        name="role"
        label={t('role')}
        description={fixedBecause ?? roles[value.role].may}
        isDisabled={fixedBecause !== undefined}
        options={options}
        value={value.role}
        onChange={(role) => onChange({ ...value, role })}
      />
      {value.role === 'contractor' && (
        <VendorPicker
          name="vendorId"
          label={t('vendor')}
          isRequired
          value={value.vendor}
          onChange={(vendor) => onChange({ ...value, vendor })}
        />
      )}
    </>
  );
}
