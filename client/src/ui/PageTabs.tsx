import { Link, useLocation } from 'react-router';
import styles from './PageTabs.module.css';

interface Props {
  label: string;
  /** The first is the section's own page; the paths of the others lie below it. */
  tabs: { path: string; label: string }[];
}

/** Leads between the pages of one section. Give it to their `PageHeader` as `tabs`. */
export function PageTabs({ label, tabs }: Props) {
  const { pathname } = useLocation();
  const current = tabs.findLast(({ path }) => pathname.startsWith(path));
  return (
    <nav aria-label={label} className={styles.tabs}>
      {tabs.map((tab) => (
        <Link key={tab.path} to={tab.path} aria-current={tab === current ? 'page' : undefined}>
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
