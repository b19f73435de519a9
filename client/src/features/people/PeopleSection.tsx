import type { User } from '@cornerstone/contracts';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Button, QueryView, Section } from '@/ui';
import { AddPersonDialog } from './AddPersonDialog';
import { useUsers } from './api';
import styles from './people.module.css';
import { PersonRow } from './PersonRow';

export function PeopleSection() {
  const { t } = useTranslation(['people', 'settings']);
  const users = useUsers();
  const [isAdding, setAdding] = useState(false);
  return (
    <Section
      title={t('settings:people.title')}
      description={t('intro')}
      actions={
        <Button icon={Plus} onPress={() => setAdding(true)}>
          {t('add.title')}
        </Button>
      }
    >
      <QueryView query={users}>{(everyone) => <People everyone={everyone} />}</QueryView>
      {isAdding && <AddPersonDialog onClose={() => setAdding(false)} />}
    </Section>
  );
}

function People({ everyone }: { everyone: User[] }) {
  const active = everyone.filter((person) => !person.deactivatedAt);
  const deactivated = everyone.filter((person) => person.deactivatedAt);
  const admins = active.filter((person) => person.role === 'admin');
  return (
    <ul className={styles.people}>
      {[...active, ...deactivated].map((person) => (
        <PersonRow key={person.id} person={person} isLastAdmin={admins.length === 1 && admins.includes(person)} />
      ))}
    </ul>
  );
}
