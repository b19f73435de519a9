import clsx from 'clsx';
import { useId, type ReactNode } from 'react';
import styles from './Page.module.css';

interface PageProps {
  /** Names the browser's tab. */
  title: string;
  /** Takes exactly the window's room, for a page whose chart or table scrolls by itself. */
  fill?: boolean;
  /** As wide as a filling page, but as long as its content. */
  wide?: boolean;
  narrow?: boolean;
  children: ReactNode;
}

export function Page({ title, fill, wide, narrow, children }: PageProps) {
  return (
    <div className={clsx(styles.page, fill && styles.fill, wide && styles.wide, narrow && styles.narrow)}>
      <title>{`${title} · Cornerstone`}</title>
      {children}
    </div>
  );
}

interface PageHeaderProps {
  title: string;
  /** The page's answer in one sentence. It takes the lead, and the title steps back. */
  answer?: ReactNode;
  detail?: ReactNode;
  actions?: ReactNode;
  /** Links to the page's siblings. They name the page, so a title above an answer is left to screen readers. */
  tabs?: ReactNode;
}

export function PageHeader({ title, answer, detail, actions, tabs }: PageHeaderProps) {
  return (
    <header className={styles.header}>
      {tabs && <div className={styles.tabs}>{tabs}</div>}
      <div className={styles.words}>
        <h1 className={answer ? styles.eyebrow : styles.lead}>{title}</h1>
        {answer && (
          <p className={styles.lead} aria-live="polite">
            {answer}
          </p>
        )}
        {detail && <div className={styles.detail}>{detail}</div>}
      </div>
      {actions && <div className={styles.actions}>{actions}</div>}
    </header>
  );
}

interface SectionProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  /** 3 inside a panel or dialog, whose own title is the second level. */
  level?: 2 | 3;
  children: ReactNode;
}

export function Section({ title, description, actions, level = 2, children }: SectionProps) {
  const id = useId();
  const Heading = `h${level}` as const;
  return (
    <section aria-labelledby={id} className={styles.section}>
      <div className={styles.sectionHeader}>
        <div className={styles.words}>
          <Heading id={id}>{title}</Heading>
          {description && <p className={styles.detail}>{description}</p>}
        </div>
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
      {children}
    </section>
  );
}
