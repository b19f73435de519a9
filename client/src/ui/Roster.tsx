import type { ReactNode } from 'react';
import styles from './Roster.module.css';

/** A short list of things to look after, such as people or devices. */
export const Roster = ({ children }: { children: ReactNode }) => <ul className={styles.roster}>{children}</ul>;

interface Props {
  name: string;
  badges?: ReactNode;
  detail: ReactNode;
  /** For something that no longer works. */
  isMuted?: boolean;
  /** What can be done with it. */
  children?: ReactNode;
}

export function RosterItem({ name, badges, detail, isMuted, children }: Props) {
  return (
    <li className={styles.item} data-muted={isMuted}>
      <div className={styles.words}>
        <p className={styles.name}>
          {name} {badges}
        </p>
        <p className={styles.detail}>{detail}</p>
      </div>
      {children}
    </li>
  );
}
