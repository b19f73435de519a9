import type { DiaryEntry } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Days } from '@/features/site';
import { Disclosure } from '@/ui';
import { AutomaticRow, EntryRow } from './rows';

interface Props {
  entries: DiaryEntry[];
  /** Whoever looks for automatic entries should not have to unfold each day. */
  unfold: boolean;
}

export function Feed({ entries, unfold }: Props) {
  const { t } = useTranslation('diary');
  return (
    <Days records={entries} dateOf={({ entryDate }) => entryDate}>
      {(day) => {
        const automatic = day.filter(({ isAutomatic }) => isAutomatic);
        return (
          <>
            {day.map((entry) => !entry.isAutomatic && <EntryRow key={entry.id} entry={entry} />)}
            {automatic.length > 0 && (
              <Disclosure
                key={String(unfold)}
                title={t('automatic', { count: automatic.length })}
                defaultExpanded={unfold}
              >
                <ul>
                  {automatic.map((entry) => (
                    <AutomaticRow key={entry.id} entry={entry} />
                  ))}
                </ul>
              </Disclosure>
            )}
          </>
        );
      }}
    </Days>
  );
}
