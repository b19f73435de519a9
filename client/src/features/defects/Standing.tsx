import type { Defect, DefectStatus } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Badge, Row, type Tone } from '@/ui';
import { awaitsRepair } from './status';

const TONES: Record<DefectStatus, Tone> = {
  open: 'neutral',
  notified: 'neutral',
  reported_fixed: 'info',
  rejected: 'warning',
  accepted: 'success',
};

/** The status, and whatever makes the defect urgent. */
export function Standing({ defect }: { defect: Defect }) {
  const { t } = useTranslation('defects');
  const { date } = useFormat();
  const { status, deadline, isOverdue, severity } = defect;
  return (
    <Row gap={1}>
      <Badge tone={TONES[status]}>{t(`status.${status}`)}</Badge>
      {awaitsRepair(defect) && deadline && (
        <Badge tone={isOverdue ? 'danger' : 'neutral'}>
          {t(isOverdue ? 'overdue' : 'due', { date: date(deadline) })}
        </Badge>
      )}
      {awaitsRepair(defect) && (severity === 'high' || severity === 'critical') && (
        <Badge tone={severity === 'high' ? 'warning' : 'danger'}>{t(`urgent.${severity}`)}</Badge>
      )}
    </Row>
  );
}
