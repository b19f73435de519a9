import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Link, Navigate, NavLink, useParams } from 'react-router';
import { useIsPhone } from '@/lib';
import { Page, PageHeader } from '@/ui';
import { useSections } from './sections';
import styles from './SettingsPage.module.css';

/** A desk shows the sections beside the open one; a phone shows either. */
export function SettingsPage() {
  const { t } = useTranslation('settings');
  const isPhone = useIsPhone();
  const { section: path } = useParams();
  const section = useSections().find((candidate) => candidate.path === path);

  if (!section && (!isPhone || path)) return <Navigate replace to={isPhone ? '/settings' : '/settings/project'} />;
  return (
    <Page title={t(section?.title ?? 'title')}>
      {isPhone && section ? (
        <h1 className={styles.back}>
          <Link to="/settings">
            <ChevronLeft />
            {t('title')}
          </Link>
        </h1>
      ) : (
        <PageHeader title={t('title')} />
      )}
      <div className={styles.columns}>
        {!(isPhone && section) && <SectionLinks />}
        {section && <section.Component />}
      </div>
    </Page>
  );
}

function SectionLinks() {
  const { t } = useTranslation('settings');
  const sections = useSections();
  return (
    <nav aria-label={t('title')} className={styles.links}>
      {sections.map(({ path, title, icon: Icon }) => (
        <NavLink key={path} to={`/settings/${path}`}>
          <Icon />
          <span>{t(title)}</span>
          <ChevronRight className={styles.onward} />
        </NavLink>
      ))}
    </nav>
  );
}
