import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import styles from './contractor.module.css';

interface Props {
  title: string;
  /** The query that opens its details. */
  search: string;
  thumbnailUrl?: string | null;
  action: ReactNode;
  children: ReactNode;
}

export const Tasks = ({ children }: { children: ReactNode }) => <ul className={styles.tasks}>{children}</ul>;

/** A work item or a defect. All of it leads to the details, but for its one button. */
export function Task({ title, search, thumbnailUrl, action, children }: Props) {
  return (
    <li className={styles.task}>
      {thumbnailUrl && <img src={thumbnailUrl} alt="" />}
      <div className={styles.words}>
        <Link to={{ search }} preventScrollReset>
          {title}
        </Link>
        {children}
      </div>
      <ChevronRight />
      <div className={styles.action}>{action}</div>
    </li>
  );
}
