import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { Dialog, Form, FormActions, TextField } from '@/ui';
import { useInvitationChanges } from './api';
import { LinkDialog } from './LinkDialog';
import { RoleFields, roleInRequest, type RoleChoice } from './RoleFields';

export function InviteDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation('people');
  const { invite } = useInvitationChanges();
  const { mailEnabled } = useAuth();
  const [email, setEmail] = useState('');
  const [choice, setChoice] = useState<RoleChoice>({ role: 'member', vendor: null });
  const [made, setMade] = useState<Awaited<ReturnType<typeof invite>>>();

  if (made) {
    return (
      <LinkDialog
        title={t('invite.ready')}
        intro={t('invite.passOn', { email: made.invitation.email })}
        url={made.url}
        email={made.invitation.email}
        mail={made.mail}
        expiresAt={made.invitation.expiresAt}
        onClose={onClose}
      />
    );
  }
  return (
    <Dialog title={t('invite.title')} onClose={onClose}>
      <Form onSubmit={async () => setMade(await invite({ email: email.trim(), ...roleInRequest(choice) }))}>
        <TextField
          name="email"
          label={t('email')}
          description={t(mailEnabled ? 'invite.mailedHint' : 'invite.emailHint')}
          type="email"
          autoComplete="off"
          isRequired
          autoFocus
          value={email}
          onChange={setEmail}
        />
        <RoleFields value={choice} onChange={setChoice} />
        <FormActions onCancel={onClose}>{t(mailEnabled ? 'invite.send' : 'invite.submit')}</FormActions>
      </Form>
    </Dialog>
  );
}
