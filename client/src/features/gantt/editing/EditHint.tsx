import { useTranslation } from 'react-i18next';
import styles from './editing.module.css';

/** One line on how to change the plan, for whatever is in use: mouse, finger or keys. */
export function EditHint() {
  const { t } = useTranslation('ganttEditing');
  return (
    <p className={styles.hint}>
      {(['mouse', 'touch', 'keyboard'] as const).map((input) => (
        <span key={input} data-for={input}>
          {t(`hint.${input}`)}
        </span>
      ))}
    </p>
  );
}
