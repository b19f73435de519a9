import { useTranslation } from 'react-i18next';
import { Select } from '@/ui';
import { useBaselines } from './api';
import { useComparedBaseline } from './useComparedBaseline';

const NONE = 'none';

/** Chooses the baseline to compare with, once there is one. */
export function BaselineSelect() {
  const { t } = useTranslation('baselines');
  const { data: baselines = [] } = useBaselines();
  const { id, compareWith } = useComparedBaseline();
  if (baselines.length === 0) return null;
  return (
    <Select
      label={t('compareWith')}
      options={[{ id: NONE, label: t('none') }, ...baselines.map((saved) => ({ id: saved.id, label: saved.name }))]}
      value={id ?? NONE}
      onChange={(chosen) => compareWith(chosen === NONE ? null : chosen)}
    />
  );
}
