import { memo, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { CriticalIcon, STATUSES } from '@/features/workitems';
import styles from './GanttChart.module.css';
import { BarShape } from './layers/BarShape';
import { BaselineMark, DeliveryMark, DeliveryWindow, FloatMark, MilestoneMark } from './layers/marks';
import type { Row } from './model/rows';

const SWATCH = { width: 22, height: 12 };
const BOX = { left: 0, top: 0, right: SWATCH.width, bottom: SWATCH.height };

/** Explains only what these rows draw. */
export const Legend = memo(function Legend({ rows }: { rows: Row[] }) {
  const { t } = useTranslation(['gantt', 'workitems']);
  const work = rows.filter((row) => row.kind === 'work');
  return (
    <ul className={styles.legend} aria-label={t('legend')}>
      {STATUSES.filter((status) => work.some(({ item }) => item.status === status)).map((status) => (
        <Entry key={status} label={t(`workitems:status.${status}`)}>
          <BarShape x={0} y={0} {...SWATCH} status={status} />
        </Entry>
      ))}
      {work.some((row) => row.critical) && (
        <Entry
          hint={t('criticalHint')}
          label={
            <>
              <CriticalIcon />
              {t('critical')}
            </>
          }
        >
          <BarShape x={0} y={0} {...SWATCH} status="not_started" critical />
        </Entry>
      )}
      {rows.some((row) => row.kind === 'milestone') && (
        <Entry label={t('milestoneAndTarget')}>
          <MilestoneMark box={{ ...BOX, right: 12 }} tone="open" />
          <MilestoneMark box={{ ...BOX, left: 13 }} tone="target" />
        </Entry>
      )}
      {rows.some((row) => row.kind === 'delivery') && (
        <Entry label={t('delivery')}>
          <DeliveryWindow box={BOX} tone="open" />
          <DeliveryMark box={BOX} tone="open" />
        </Entry>
      )}
      {work.some((row) => row.float) && (
        <Entry label={t('layers.float')} hint={t('floatHint')}>
          <FloatMark box={{ ...BOX, bottom: 9 }} />
        </Entry>
      )}
      {work.some((row) => row.baseline) && (
        <Entry label={t('baseline')}>
          <BaselineMark box={{ ...BOX, bottom: 3 }} />
        </Entry>
      )}
    </ul>
  );
});

function Entry({ label, hint, children }: { label: ReactNode; hint?: string; children: ReactNode }) {
  return (
    <li title={hint}>
      <svg {...SWATCH} aria-hidden>
        {children}
      </svg>
      {label}
    </li>
  );
}
