import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { describeError } from '@/lib';
import type { Entry } from './entry';
import { Option } from './Option';
import styles from './Results.module.css';
import dialogStyles from './SearchDialog.module.css';
import { useCommands } from './useCommands';
import { useRecords } from './useRecords';

export interface ResultsProps {
  text: string;
  /** How far the arrow keys have moved down from the first entry. */
  steps: number;
  /** Whether Enter has been pressed. */
  isChosen: boolean;
  listId: string;
  onActive: (id: string | undefined) => void;
  onClose: () => void;
}

export function Results({ text, steps, isChosen, listId, onActive, onClose }: ResultsProps) {
  const { t } = useTranslation('search');
  const navigate = useNavigate();
  const query = text.trim();
  const commands = useCommands(query);
  const { records, isCurrent, error } = useRecords(query);
  const entries = [...commands, ...records];
  const active = entries.at(steps % entries.length);
  const idOf = ({ key }: Entry) => `${listId}-${key}`;
  const activeId = active && idOf(active);

  function choose({ target }: Entry) {
    onClose();
    if (typeof target === 'string') void navigate(target);
    else target();
  }

  useEffect(() => {
    onActive(activeId);
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' });
  }, [activeId, onActive]);

  // While the records are still those of an earlier keystroke, Enter waits for the right ones.
  const chosen = isChosen && (isCurrent || commands[steps]) ? active : undefined;
  useEffect(() => {
    if (chosen) choose(chosen);
  });

  const isEmpty = isCurrent && entries.length === 0;
  return (
    <>
      {active && (
        <ul id={listId} role="listbox" aria-label={t('results')} tabIndex={-1} className={styles.list}>
          {entries.map((entry) => (
            <Option
              key={entry.key}
              id={idOf(entry)}
              entry={entry}
              query={query}
              isActive={entry === active}
              onChoose={() => choose(entry)}
            />
          ))}
        </ul>
      )}
      <p role="status" className={error || isEmpty ? dialogStyles.note : 'visually-hidden'}>
        {error
          ? describeError(error)
          : isEmpty
            ? t('nothing', { query })
            : isCurrent && t('count', { count: entries.length })}
      </p>
    </>
  );
}
