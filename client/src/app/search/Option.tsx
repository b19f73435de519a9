import { useFormat } from '@/lib';
import type { Entry } from './entry';
import { matchesAmount, splitAtMatches } from './matches';
import styles from './Results.module.css';

interface Props {
  id: string;
  entry: Entry;
  query: string;
  isActive: boolean;
  onChoose: () => void;
}

export function Option({ id, entry, query, isActive, onChoose }: Props) {
  const format = useFormat();
  const { icon: Icon, title, context, excerpt, amount, date } = entry;
  const marked = (text: string) =>
    splitAtMatches(text, query).map((part, place) => (place % 2 ? <mark key={place}>{part}</mark> : part));
  const Amount = amount != null && matchesAmount(amount, query) ? 'mark' : 'span';

  return (
    <li id={id} role="option" aria-selected={isActive} className={styles.option} onClick={onChoose}>
      <Icon />
      <div className={styles.words}>
        <div>
          <span className={styles.title}>{marked(title)}</span>{' '}
          {context && <span className={styles.aside}>{marked(context)}</span>}
        </div>{' '}
        {excerpt && <p className={styles.aside}>{marked(excerpt)}</p>}
      </div>{' '}
      <div className={styles.figures}>
        {amount != null && <Amount>{format.money(amount)}</Amount>}{' '}
        {date && <span className={styles.aside}>{format.date(date)}</span>}
      </div>
    </li>
  );
}
