import { HardHat } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Navigate, Outlet, useLocation, useMatch } from 'react-router';
import { ContractorPage } from '@/features/contractor';
import { useSettings } from '@/features/project';
import { Logo } from '@/ui';
import { SearchButton } from '../search/Search';
import styles from './ContractorShell.module.css';
import { settings } from './navigation';
import { NavigationLink } from './NavigationLink';

/** All that a contractor has of the application: their own page and their own settings. No other page is drawn. */
export function ContractorShell() {
  const { t } = useTranslation('app');
  const { pathname } = useLocation();
  const isInSettings = useMatch('/settings/:section?') !== null;
  const projectName = useSettings().data?.projectName;

  if (!isInSettings && pathname !== '/') return <Navigate to="/" replace />;
  return (
    <div className={styles.shell}>
      <nav aria-label={t('navigation.label')} className={styles.bar}>
        <Logo />
        <strong>{projectName}</strong>
        <NavigationLink to="/" label="navigation.myWork" icon={HardHat} className={styles.link} />
        <SearchButton className={styles.link} />
        <NavigationLink {...settings} className={styles.link} />
      </nav>
      <main>{isInSettings ? <Outlet /> : <ContractorPage />}</main>
    </div>
  );
}
