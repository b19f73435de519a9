import type { Contact, VendorDetail } from '@cornerstone/contracts';
import { Pencil, Plus } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Button, Editing, IconButton, MailLink, PhoneLink, Section, useIsReadOnly } from '@/ui';
import styles from './panel.module.css';
import { PersonDialog } from './PersonDialog';

export function People({ vendor }: { vendor: VendorDetail }) {
  const { t } = useTranslation('contacts');
  const [edited, setEdited] = useState<{ person?: Contact }>();
  if (useIsReadOnly() && vendor.contacts.length === 0) return null;
  return (
    <Section
      level={3}
      title={t('people.title')}
      actions={
        <Editing>
          <Button size="sm" variant="ghost" icon={Plus} onPress={() => setEdited({})}>
            {t('people.add')}
          </Button>
        </Editing>
      }
    >
      {vendor.contacts.length === 0 ? (
        <p className={styles.muted}>{t('people.none')}</p>
      ) : (
        <ul className={styles.rows}>
          {vendor.contacts.map((person) => (
            <li key={person.id}>
              <div className={styles.words}>
                <p>
                  <strong>{person.name}</strong> <span className={styles.muted}>{person.role}</span>
                </p>
                <p className={styles.ways}>
                  {person.phone && <PhoneLink phone={person.phone} />}
                  {person.email && <MailLink email={person.email} />}
                </p>
                {person.notes && <p className={styles.notes}>{person.notes}</p>}
              </div>
              <Editing>
                <IconButton
                  size="sm"
                  icon={Pencil}
                  label={t('people.edit', { name: person.name })}
                  onPress={() => setEdited({ person })}
                />
              </Editing>
            </li>
          ))}
        </ul>
      )}
      {edited && <PersonDialog vendorId={vendor.id} person={edited.person} onClose={() => setEdited(undefined)} />}
    </Section>
  );
}
