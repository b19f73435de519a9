import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Button, ErrorState, QueryView, Row } from '@/ui';
import { useHistory, type Entry, type Subject } from './api';
import styles from './Changes.module.css';
import { useWording } from './useWording';

export function Changes(subject: Subject) {
  const { t } = useTranslation('history');
  const query = useHistory(subject);
  return (
    <>
      <QueryView query={query}>{(entries) => <Timeline entries={entries} subject={subject} />}</QueryView>
      {query.isFetchNextPageError && <ErrorState error={query.error} />}
      {query.hasNextPage && (
        <Row>
          <Button size="sm" onPress={() => query.fetchNextPage()}>
            {t('more')}
          </Button>
        </Row>
      )}
    </>
  );
}

function Timeline({ entries, subject }: { entries: Entry[]; subject: Subject }) {
  const { t } = useTranslation('history');
  const format = useFormat();
  const sentencesOf = useWording(subject.entityType);

  // Fields are saved one by one, so what one person did within a minute stands under one heading.
  const sittings: { who: string; when: string; sentences: string[] }[] = [];
  for (const entry of entries) {
    const who = entry.user?.displayName ?? t('nobody');
    const when = format.moment(entry.at);
    const sentences = sentencesOf(entry);
    const last = sittings.at(-1);
    if (last?.who === who && last.when === when) last.sentences.push(...sentences);
    else sittings.push({ who, when, sentences });
  }

  if (sittings.length === 0) return <p className={styles.quiet}>{t('empty')}</p>;
  return (
    <ol className={styles.timeline}>
      {sittings.map(({ who, when, sentences }, position) => (
        <li key={position}>
          <p className={styles.quiet}>
            <strong>{who}</strong> · {when}
          </p>
          {sentences.map((sentence, line) => (
            <p key={line}>{sentence}</p>
          ))}
        </li>
      ))}
    </ol>
  );
}
