import type { User, UserPatch } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Dialog, Form, FormActions, Notice } from '@/ui';
import { useUserChanges } from './api';
import { IdentityFields } from './IdentityFields';
import { RoleFields, roleInRequest, type RoleChoice } from './RoleFields';
import { useRoleWords } from './useRoleWords';

interface Props {
  person: User;
  isSelf: boolean;
  isLastAdmin: boolean;
  onClose: () => void;
}

export function EditPersonDialog({ person, isSelf, isLastAdmin, onClose }: Props) {
  const { t } = useTranslation(['people', 'common']);
  const { change } = useUserChanges();
  // Only what differs from this is sent, so that another admin's change in the meantime stays.
  const [before] = useState(person);
  const [identity, setIdentity] = useState({ displayName: person.displayName, email: person.email });
  const { firm = '' } = useRoleWords(person);
  const [chosen, setChosen] = useState<RoleChoice>();
  const present = { role: person.role, vendor: person.vendorId ? { id: person.vendorId, name: firm } : null };
  const choice = chosen && !isLastAdmin ? chosen : present;

  async function submit() {
    const displayName = identity.displayName.trim();
    const email = identity.email.trim();
    const patch: UserPatch = {
      ...(displayName !== before.displayName && { displayName }),
      ...(email !== before.email && { email }),
      ...(choice !== present && roleInRequest(choice)),
    };
    if (Object.keys(patch).length > 0) await change(person.id, patch);
    onClose();
  }

  return (
    <Dialog title={before.displayName} onClose={onClose}>
      <Form onSubmit={submit}>
        <IdentityFields value={identity} onChange={setIdentity} />
        {!person.deactivatedAt && (
          <RoleFields
            value={choice}
            onChange={setChosen}
            fixedBecause={isLastAdmin ? t('errors.LAST_ADMIN') : undefined}
          />
        )}
        {isSelf && choice.role !== 'admin' && <Notice tone="warning">{t('edit.steppingDown')}</Notice>}
        <FormActions onCancel={onClose}>{t('common:actions.save')}</FormActions>
      </Form>
    </Dialog>
  );
}
