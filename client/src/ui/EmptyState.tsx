import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './States.module.css';

interface Props {
  icon?: LucideIcon;
  title: string;
  /** What this place is for. */
  children?: ReactNode;
  /** The first step. */
  action?: ReactNode;
  /** 1 where this is all that the page shows. */
  level?: 1 | 2 | 3;
}

export function EmptyState({ icon: Icon, title, children, action, level = 2 }: Props) {
  const Heading = `h${level}` as const;
  return (
    <div className={styles.empty}>
      {Icon && (
        <span className={styles.icon}>
          <Icon />
        </span>
      )}
      <Heading className={styles.title}>{title}</Heading>
      {children && <div className={styles.text}>{children}</div>}
      {action && <div className={styles.action}>{action}</div>}
    </div>
  );
}
