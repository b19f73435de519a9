import { ChevronLeft, ChevronRight } from 'lucide-react';
import { Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, Navigate, NavLink, useParams } from 'react-router';
import { useIsPhone } from '@/lib';
import { Page, PageHeader, ReadOnlyContext, useIsReadOnly } from '@/ui';
import { useListedSections, useSections } from './sections';
import styles from './SettingsPage.module.css';

/** A desk shows the sections beside the open one; a phone shows either. */
export function SettingsPage() {
  const { t } = useTranslation('settings');
  const isPhone = useIsPhone();
  const { section: path } = useParams();
  const isReadOnly = useIsReadOnly();
  const sections = useSections();
  const section = sections.find((candidate) => candidate.path === path);

  if (!section && (!isPhone || path))
    return <Navigate replace to={isPhone ? '/settings' : `/settings/${sections[0]?.path ?? ''}`} />;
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
        {section && (
          <div className={styles.content}>
            <ReadOnlyContext value={isReadOnly && section.group !== 'personal'}>
              <Suspense>
                <section.Component />
              </Suspense>
            </ReadOnlyContext>
          </div>
        )}
      </div>
    </Page>
  );
}

function SectionLinks() {
  const { t } = useTranslation('settings');
  const sections = useListedSections();
  const groups = [...new Set(sections.map(({ group }) => group))];
  return (
    <nav aria-label={t('title')} className={styles.links}>
      {groups.map((group) => (
        <div key={group} role="group" aria-label={t(`groups.${group}`)}>
          {groups.length > 1 && <p aria-hidden>{t(`groups.${group}`)}</p>}
          {sections
            .filter((section) => section.group === group)
            .map(({ path, title, icon: Icon }) => (
              <NavLink key={path} to={`/settings/${path}`}>
                <Icon />
                <span>{t(title)}</span>
                <ChevronRight className={styles.onward} />
              </NavLink>
            ))}
        </div>
      ))}
    </nav>
  );
}
