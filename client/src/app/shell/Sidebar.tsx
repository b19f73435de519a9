import type { User } from '@cornerstone/contracts';
import { LogOut } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useSignOut } from '@/features/account';
import { useSettings } from '@/features/project';
import { Editing, IconButton, Logo } from '@/ui';
import { SearchButton } from '../search/Search';
import { AddMenu } from './AddMenu';
import { forecast, sections, settings } from './navigation';
import { NavigationLink } from './NavigationLink';
import styles from './Sidebar.module.css';

export function Sidebar({ user }: { user: User }) {
  const { t } = useTranslation('app');
  const signOut = useSignOut();
  const projectName = useSettings().data?.projectName;
  return (
    <nav aria-label={t('navigation.label')} className={styles.sidebar}>
      <div className={styles.brand}>
        <Logo />
        <strong title={projectName}>{projectName}</strong>
        <Editing>
          <AddMenu />
        </Editing>
      </div>
      <div className={styles.sections}>
        <SearchButton showsKeys className={styles.link} />
        {sections.toSpliced(1, 0, forecast).map((section) => (
          <NavigationLink key={section.to} {...section} className={styles.link} />
        ))}
      </div>
      <NavigationLink {...settings} className={styles.link} />
      <div className={styles.user}>
        <span aria-hidden className={styles.avatar}>
          {/\p{L}/u.exec(user.displayName)}
        </span>
        <span className={styles.name}>{user.displayName}</span>
        <IconButton size="sm" icon={LogOut} label={t('signOut')} onPress={signOut} />
      </div>
    </nav>
  );
}
