import type { ReactNode } from 'react';
import { Link, type To } from 'react-router';
import styles from './DataTable.module.css';

interface Props {
  to: To;
  icon?: ReactNode;
  title: string;
  detail: ReactNode;
  trailing?: ReactNode;
}

/** A row on a phone: two lines, and all of it one link to the record's details. */
export function CompactRow({ to, icon, title, detail, trailing }: Props) {
  return (
    <Link to={to} className={styles.compact}>
      {icon}
      <span className={styles.compactText}>
        <span className={styles.compactTitle}>{title}</span>
        <span className={styles.compactDetail}>{detail}</span>
      </span>
      {trailing}
    </Link>
  );
}
