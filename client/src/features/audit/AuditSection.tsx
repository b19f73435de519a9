import type { AuditEntry } from '@cornerstone/contracts';
import { ScrollText } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useUsers } from '@/features/people';
import { dateOf, useFormat, useUrlState } from '@/lib';
import { Button, EmptyState, ErrorState, QueryView, Row, Section, Select } from '@/ui';
import { useAuditLog } from './api';
import styles from './audit.module.css';
import { useSentence } from './useSentence';

const EVERYONE = 'everyone';

export function AuditSection() {
  const { t } = useTranslation(['audit', 'settings']);
  const [person, setPerson] = useUrlState('person', EVERYONE);
  const people = useUsers().data ?? [];
  const log = useAuditLog(person === EVERYONE ? undefined : person);
  return (
    <Section title={t('settings:audit.title')} description={t('intro')}>
      <div className={styles.filter}>
        <Select
          label={t('person')}
          hideLabel
          options={[
            { id: EVERYONE, label: t('everyone') },
            ...people.map(({ id, displayName, email }) => ({ id, label: displayName, description: email })),
          ]}
          value={person}
          onChange={setPerson}
        />
      </div>
      <QueryView query={log}>{(entries) => <Days entries={entries} />}</QueryView>
      {log.isFetchNextPageError && <ErrorState error={log.error} />}
      {log.hasNextPage && (
        <Row>
          <Button onPress={() => log.fetchNextPage()}>{t('more')}</Button>
        </Row>
      )}
    </Section>
  );
}

function Days({ entries }: { entries: AuditEntry[] }) {
  const { t } = useTranslation('audit');
  const format = useFormat();
  const sentenceOf = useSentence();
  if (entries.length === 0) return <EmptyState level={3} icon={ScrollText} title={t('empty')} />;

  const days = new Map<string, AuditEntry[]>();
  for (const entry of entries) {
    const day = dateOf(entry.at);
    days.set(day, [...(days.get(day) ?? []), entry]);
  }
  return [...days].map(([day, ofDay]) => (
    <div key={day} className={styles.day}>
      <h3>{format.date(day, { dateStyle: 'full' })}</h3>
      <ol>
        {ofDay.map((entry) => (
          <li key={entry.id}>
            <time dateTime={entry.at}>{format.time(entry.at)}</time>
            <p>{sentenceOf(entry)}</p>
            {entry.address && <span title={t('address')}>{entry.address}</span>}
          </li>
        ))}
      </ol>
    </div>
  ));
}
