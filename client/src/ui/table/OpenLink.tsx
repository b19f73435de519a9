import { PanelRightOpen } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Link, type To } from 'react-router';
import styles from './List.module.css';

/** The last cell of a row whose name is a field, and so cannot be the link to its details. */
export function OpenLink({ to, name }: { to: To; name: string }) {
  const { t } = useTranslation();
  return (
    <Link to={to} className={styles.open} aria-label={t('list.open', { name })} title={t('list.details')}>
      <PanelRightOpen />
    </Link>
  );
}
