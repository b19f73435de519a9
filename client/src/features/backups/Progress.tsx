import type { BackupWork } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import styles from './backups.module.css';

interface Props {
  step: BackupWork['step'] | 'uploading';
  /** Left out while it is not known. */
  percent?: number;
}

export function Progress({ step, percent }: Props) {
  const { t } = useTranslation('backups');
  const format = useFormat();
  const value = step === 'restarting' ? undefined : percent;
  return (
    <div className={styles.progress}>
      <span role="status">{t(`steps.${step}`)}</span>
      <span aria-hidden>{value !== undefined && format.percent(value / 100)}</span>
      <progress value={value} max={100} aria-label={t(`steps.${step}`)} />
    </div>
  );
}
