import clsx from 'clsx';
import type { CSSProperties, ReactNode } from 'react';
import styles from './Layout.module.css';

interface Props {
  /** A step of the spacing scale. */
  gap?: 1 | 2 | 3 | 4 | 5 | 6 | 8;
  className?: string;
  children: ReactNode;
}

export function Stack({ gap = 4, className, children }: Props) {
  return (
    <div className={clsx(styles.stack, className)} style={{ gap: `var(--space-${gap})` }}>
      {children}
    </div>
  );
}

interface RowProps extends Props {
  align?: CSSProperties['alignItems'];
  justify?: CSSProperties['justifyContent'];
  /** Gives the children equal widths, as for fields side by side. */
  equal?: boolean;
}

/** Sets things side by side, and wraps them when the room runs out. */
export function Row({ gap = 2, align, justify, equal, className, children }: RowProps) {
  return (
    <div
      className={clsx(styles.row, equal && styles.equal, className)}
      style={{ gap: `var(--space-${gap})`, alignItems: align, justifyContent: justify }}
    >
      {children}
    </div>
  );
}
