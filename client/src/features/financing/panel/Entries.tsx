import { useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { sumMoney, useFormat } from '@/lib';
import { Checkbox, useIsReadOnly } from '@/ui';
import styles from './Entries.module.css';

export interface Entry {
  id: string;
  name: string;
  to: string;
  details: (string | null)[];
  amount: number;
  action?: ReactNode;
}

/** The ticked rows. One that has left the list meanwhile is chosen no more. */
export function useChoice<T extends { id: string }>(rows: T[]) {
  const [ticked, set] = useState<string[]>([]);
  const chosen = rows.filter(({ id }) => ticked.includes(id));
  return { chosen, ids: chosen.map(({ id }) => id), set };
}

interface Props {
  entries: Entry[];
  choice?: { ids: string[]; set: (ids: string[]) => void };
}

/** Payments or costs with their amounts, and boxes to choose some by. */
export function Entries({ entries, choice: offered }: Props) {
  const choice = useIsReadOnly() ? undefined : offered;
  const { t } = useTranslation('financing');
  const { money } = useFormat();
  const chosen = entries.filter(({ id }) => choice?.ids.includes(id));

  return (
    <div>
      {choice && (
        <div className={styles.all}>
          <Checkbox
            label={t('choice.all')}
            value={chosen.length === entries.length}
            onChange={(all) => choice.set(all ? entries.map(({ id }) => id) : [])}
          />
          <span role="status">
            {chosen.length > 0 &&
              t('choice.sum', { count: chosen.length, amount: money(sumMoney(chosen, ({ amount }) => amount)) })}
          </span>
        </div>
      )}
      <ul>
        {entries.map(({ id, name, to, details, amount, action }) => (
          <li key={id} className={styles.entry}>
            {choice && (
              <Checkbox
                hideLabel
                label={`${name}, ${money(amount)}`}
                value={choice.ids.includes(id)}
                onChange={(ticked) =>
                  choice.set(ticked ? [...choice.ids, id] : choice.ids.filter((other) => other !== id))
                }
              />
            )}
            <div className={styles.words}>
              <Link to={to}>{name}</Link>
              <p className={styles.note}>{details.filter(Boolean).join(' · ')}</p>
            </div>
            <span className={styles.amount}>{money(amount)}</span>
            {action}
          </li>
        ))}
      </ul>
    </div>
  );
}
