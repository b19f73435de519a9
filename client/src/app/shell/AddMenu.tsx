import { Plus } from 'lucide-react';
import { useId } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import styles from './menus.module.css';
import { additions } from './navigation';
import { ShellMenu } from './ShellMenu';

export function AddMenu() {
  const { t } = useTranslation('app');
  const id = useId();
  return (
    <>
      <button
        type="button"
        popoverTarget={id}
        aria-label={t('add.label')}
        title={t('add.label')}
        className={styles.plus}
      >
        <Plus />
      </button>
      <ShellMenu id={id}>
        {additions.map(({ to, label, icon: Icon }) => (
          <Link key={to} to={to}>
            <Icon />
            {t(label)}
          </Link>
        ))}
      </ShellMenu>
    </>
  );
}
