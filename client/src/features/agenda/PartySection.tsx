import { useId, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { PhoneLink } from '@/ui';
import { usePhones } from './api';
import styles from './lists.module.css';
import type { Party } from './parties';

interface Props {
  party: Party;
  level: 2 | 3;
  action?: ReactNode;
  /** List items. */
  children: ReactNode;
}

/** What concerns one vendor or person, under their name and phone number. */
export function PartySection({ party, level, action, children }: Props) {
  const { t } = useTranslation('agenda');
  const id = useId();
  const phone = usePhones().data?.get(party.id);
  const Heading = `h${level}` as const;
  return (
    <section aria-labelledby={id} className={styles.party}>
      <div className={styles.heading}>
        <div className={styles.contact}>
          <Heading id={id}>{party.kind === 'nobody' ? t('nobody') : party.name}</Heading>
          {phone && <PhoneLink phone={phone} />}
          {phone === null && <span className={styles.muted}>{t('noPhone')}</span>}
        </div>
        {action}
      </div>
      <ul>{children}</ul>
    </section>
  );
}
