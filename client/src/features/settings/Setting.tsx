import type { ReactNode } from 'react';
import styles from './Setting.module.css';

export const SettingList = ({ children }: { children: ReactNode }) => <dl className={styles.list}>{children}</dl>;

export function Setting({ name, hint, children }: { name: string; hint?: string; children: ReactNode }) {
  return (
    <div className={styles.setting}>
      <dt>
        {name}
        {hint && <span className={styles.hint}>{hint}</span>}
      </dt>
      <dd>{children}</dd>
    </div>
  );
}
