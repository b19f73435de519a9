import { useTranslation } from 'react-i18next';
import { Editing } from '@/ui';
import { SearchButton } from '../search/Search';
import { AddMenu } from './AddMenu';
import styles from './BottomBar.module.css';
import { sections, settings } from './navigation';
import { NavigationLink } from './NavigationLink';

export function BottomBar() {
  const { t } = useTranslation('app');
  const links = [...sections, settings].map((entry) => (
    <NavigationLink key={entry.to} {...entry} className={styles.link} />
  ));
  const middle = Math.ceil(links.length / 2);
  return (
    <nav aria-label={t('navigation.label')} className={styles.bar}>
      {links.slice(0, middle)}
      <Editing>
        <AddMenu />
      </Editing>
      {links.slice(middle, -1)}
      <SearchButton className={styles.link} />
      {links.at(-1)}
    </nav>
  );
}
