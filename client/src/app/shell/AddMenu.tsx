import { Plus } from 'lucide-react';
import { useId, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import styles from './AddMenu.module.css';
import { additions } from './navigation';

/** The browser's own popover, where pages use `Menu`: that would add a third to the code before the first page. */
export function AddMenu() {
  const { t } = useTranslation('app');
  const id = useId();
  const popover = useRef<HTMLDivElement>(null);
  return (
    <>
      <button
        type="button"
        popoverTarget={id}
        aria-label={t('add.label')}
        title={t('add.label')}
        className={styles.button}
      >
        <Plus />
      </button>
      <div id={id} ref={popover} popover="auto" className={styles.menu}>
        {additions.map(({ to, label, icon: Icon }) => (
          <Link key={to} to={to} onClick={() => popover.current?.hidePopover()}>
            <Icon />
            {t(label)}
          </Link>
        ))}
      </div>
    </>
  );
}
