import { useTranslation } from 'react-i18next';
import { entryPath, useEntryWords, useLatestEntries } from '@/features/diary';
import { useFormat } from '@/lib';
import { LinkRow, LinkRows } from '@/ui';
import { CardView, Note } from './frame/Card';
import styles from './RecentDiary.module.css';

export function RecentDiary() {
  const { t } = useTranslation('overview');
  const format = useFormat();
  const wordsOf = useEntryWords();
  return (
    <CardView query={useLatestEntries()}>
      {({ items }) =>
        items.length === 0 ? (
          <Note>{t('diary.none')}</Note>
        ) : (
          <LinkRows>
            {items.map((entry) => (
              <LinkRow
                key={entry.id}
                href={entryPath(entry.id)}
                title={wordsOf(entry).title}
                figure={format.date(entry.entryDate, 'short')}
                detail={<span className={styles.excerpt}>{entry.body}</span>}
              />
            ))}
          </LinkRows>
        )
      }
    </CardView>
  );
}
