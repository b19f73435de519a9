import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Tone } from '@/ui';
import styles from './Rows.module.css';

/** The one way in which cards list things, which is what makes them read as one page. */
export const Rows = ({ children }: { children: ReactNode }) => <ul className={styles.rows}>{children}</ul>;

interface RowProps {
  href: string;
  title: string;
  /** The amount or date at the right. */
  figure: ReactNode;
  detail?: ReactNode;
  /** Colours the detail if it warns. */
  tone?: Tone;
  /** A picture, as wide as the row. */
  children?: ReactNode;
}

export function Row({ href, title, figure, detail, tone, children }: RowProps) {
  return (
    <li>
      <Link to={href} className={styles.row}>
        <span className={styles.title}>{title}</span> <span className={styles.figure}>{figure}</span> {children}
        {detail && (
          <span className={styles.detail} data-tone={tone}>
            {detail}
          </span>
        )}
      </Link>
    </li>
  );
}
