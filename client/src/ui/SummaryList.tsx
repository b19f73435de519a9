import type { ReactNode } from 'react';
import { Link, type To } from 'react-router';
import styles from './SummaryList.module.css';

/** For a handful of records that each deserve more than a table's row. */
export function SummaryList({ label, children }: { label: string; children: ReactNode }) {
  return (
    <ul aria-label={label} className={styles.list}>
      {children}
    </ul>
  );
}

interface SummaryProps {
  name: string;
  /** Its details, which a press anywhere on the row opens. */
  to: To;
  isOpen: boolean;
  description: ReactNode;
  badges?: ReactNode;
  children: ReactNode;
}

export function Summary({ name, to, isOpen, description, badges, children }: SummaryProps) {
  return (
    <li className={styles.summary} data-open={isOpen || undefined}>
      <div className={styles.words}>
        <Link to={to} aria-current={isOpen || undefined}>
          {name}
        </Link>
        <p>{description}</p>
        <div className={styles.badges}>{badges}</div>
      </div>
      <div className={styles.body}>{children}</div>
    </li>
  );
}
