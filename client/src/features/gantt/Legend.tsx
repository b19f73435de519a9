import { useTranslation } from 'react-i18next';
import { CriticalIcon, STATUSES } from '@/features/workitems';
import styles from './GanttChart.module.css';
import { BarShape } from './layers/BarShape';

const SWATCH = { width: 22, height: 12 };

export function Legend() {
  const { t } = useTranslation(['gantt', 'workitems']);
  return (
    <ul className={styles.legend} aria-label={t('legend')}>
      {STATUSES.map((status) => (
        <li key={status}>
          <svg {...SWATCH} aria-hidden>
            <BarShape x={0} y={0} {...SWATCH} status={status} />
          </svg>
          {t(`workitems:status.${status}`)}
        </li>
      ))}
      <li>
        <svg {...SWATCH} aria-hidden>
          <BarShape x={0} y={0} {...SWATCH} status="not_started" critical />
        </svg>
        <CriticalIcon />
        {t('critical')}: {t('criticalHint')}
      </li>
    </ul>
  );
}
