import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Tone } from './Badge';
import styles from './LinkRows.module.css';

/** A short list of records, each with one figure and a link to its page. */
export const LinkRows = ({ children }: { children: ReactNode }) => <ul className={styles.rows}>{children}</ul>;

interface RowProps {
  href: string;
  title: ReactNode;
  /** The amount or date at the right. */
  figure: ReactNode;
  detail?: ReactNode;
  /** Colours the detail if it warns. */
  tone?: Tone;
  /** A picture or a line of text, as wide as the row. */
  children?: ReactNode;
}

export function LinkRow({ href, title, figure, detail, tone, children }: RowProps) {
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
