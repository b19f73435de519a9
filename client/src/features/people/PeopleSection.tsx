import type { User } from '@cornerstone/contracts';
import { UserRoundPlus } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Button, QueryView, Roster, Row, Section, Stack } from '@/ui';
import { AddPersonDialog } from './AddPersonDialog';
import { useUsers } from './api';
import { Invitations } from './Invitations';
import { InviteDialog } from './InviteDialog';
import { PersonRow } from './PersonRow';

export function PeopleSection() {
  const { t } = useTranslation(['people', 'settings']);
  const users = useUsers();
  const [dialog, setDialog] = useState<'invite' | 'add'>();
  const close = () => setDialog(undefined);
  return (
    <Section
      title={t('settings:people.title')}
      description={t('intro')}
      actions={
        <Button variant="primary" icon={UserRoundPlus} onPress={() => setDialog('invite')}>
          {t('invite.action')}
        </Button>
      }
    >
      <Stack gap={6}>
        <QueryView query={users}>{(everyone) => <People everyone={everyone} />}</QueryView>
        <Invitations />
        <Row>
          <Button size="sm" onPress={() => setDialog('add')}>
            {t('add.title')}
          </Button>
        </Row>
      </Stack>
      {dialog === 'invite' && <InviteDialog onClose={close} />}
      {dialog === 'add' && <AddPersonDialog onClose={close} />}
    </Section>
  );
}

function People({ everyone }: { everyone: User[] }) {
  const active = everyone.filter((person) => !person.deactivatedAt);
  const deactivated = everyone.filter((person) => person.deactivatedAt);
  const admins = active.filter((person) => person.role === 'admin');
  return (
    <Roster>
      {[...active, ...deactivated].map((person) => (
        <PersonRow key={person.id} person={person} isLastAdmin={admins.length === 1 && admins.includes(person)} />
      ))}
    </Roster>
  );
}
