import type { User } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { TextField } from '@/ui';

type Identity = Pick<User, 'displayName' | 'email'>;

export function IdentityFields({ value, onChange }: { value: Identity; onChange: (value: Identity) => void }) {
  const { t } = useTranslation('people');
  // The browser would offer the admin's own name and address.
  return (
    <>
      <TextField
        name="displayName"
        label={t('name')}
        autoComplete="off"
        isRequired
        autoFocus
        value={value.displayName}
        onChange={(displayName) => onChange({ ...value, displayName })}
      />
      <TextField
        name="email"
        label={t('email')}
        type="email"
        autoComplete="off"
        isRequired
        value={value.email}
        onChange={(email) => onChange({ ...value, email })}
      />
    </>
  );
}
