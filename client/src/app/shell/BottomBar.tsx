import { Ellipsis } from 'lucide-react';
import { useId } from 'react';
import { useTranslation } from 'react-i18next';
import { Editing } from '@/ui';
import { SearchButton } from '../search/Search';
import { AddMenu } from './AddMenu';
import styles from './BottomBar.module.css';
import menus from './menus.module.css';
import { forecast, sections, settings } from './navigation';
import { NavigationLink } from './NavigationLink';
import { ShellMenu } from './ShellMenu';

/** Three places on either side of the "+" are as many as a small phone has room for. */
export function BottomBar() {
  const { t } = useTranslation('app');
  const more = useId();
  const links = sections.map((entry) => <NavigationLink key={entry.to} {...entry} className={styles.link} />);
  return (
    <nav aria-label={t('navigation.label')} className={styles.bar}>
      {links.slice(0, 3)}
      <Editing>
        <AddMenu />
      </Editing>
      {links.slice(3)}
      <button type="button" popoverTarget={more} className={styles.link}>
        <Ellipsis />
        {t('navigation.more')}
      </button>
      <ShellMenu id={more} className={menus.more}>
        <NavigationLink {...settings} />
        <NavigationLink {...forecast} />
        <SearchButton />
      </ShellMenu>
    </nav>
  );
}
