import type { Invitation } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Button, ErrorState, Roster, RosterItem, Section, toast } from '@/ui';
import { useInvitationChanges, useInvitations } from './api';
import { useRoleWords } from './useRoleWords';

/** Takes no room while nobody is invited. */
export function Invitations() {
  const { t } = useTranslation('people');
  const { data, error, refetch } = useInvitations();
  if (!data) return error && <ErrorState error={error} onRetry={refetch} />;
  if (data.length === 0) return null;
  return (
    <Section level={3} title={t('invite.open')} description={t('invite.lost')}>
      <Roster>
        {data.map((invitation) => (
          <InvitationRow key={invitation.id} invitation={invitation} />
        ))}
      </Roster>
    </Section>
  );
}

function InvitationRow({ invitation }: { invitation: Invitation }) {
  const { t } = useTranslation('people');
  const format = useFormat();
  const { withdraw } = useInvitationChanges();
  const { words } = useRoleWords(invitation);
  const { id, email, expiresAt } = invitation;

  async function takeBack() {
    await withdraw(id);
    toast.show(t('invite.withdrawn', { email }));
  }

  return (
    <RosterItem name={email} detail={`${words} · ${t('invite.until', { when: format.moment(expiresAt) })}`}>
      <Button size="sm" aria-label={t('invite.withdrawNamed', { email })} onPress={takeBack}>
        {t('invite.withdraw')}
      </Button>
    </RosterItem>
  );
}
