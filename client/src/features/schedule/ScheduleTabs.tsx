import { useTranslation } from 'react-i18next';
import { Link, useLocation } from 'react-router';
import styles from './ScheduleTabs.module.css';

const PATHS = { work: '/schedule', milestones: '/schedule/milestones', purchases: '/schedule/purchases' };
const TABS = ['work', 'milestones', 'purchases'] as const;

/** Leads between the schedule's pages. Give it to their `PageHeader` as `tabs`. */
export function ScheduleTabs() {
  const { t } = useTranslation('schedule');
  const { pathname } = useLocation();
  const current = TABS.findLast((tab) => pathname.startsWith(PATHS[tab]));
  return (
    <nav aria-label={t('tabs.label')} className={styles.tabs}>
      {TABS.map((tab) => (
        <Link key={tab} to={PATHS[tab]} aria-current={tab === current ? 'page' : undefined}>
          {t(`tabs.${tab}`)}
        </Link>
      ))}
    </nav>
  );
}
