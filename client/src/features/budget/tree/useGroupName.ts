import type { CostGroup } from '@cornerstone/contracts';
import { useCallback } from 'react';
import { useTranslation } from 'react-i18next';
import { useSourceName } from '@/features/financing';
import { useLabelName } from '@/features/project';
import type { Grouping } from '../api';

export function useGroupName(by: Grouping) {
  const { t } = useTranslation('budget');
  const labelName = useLabelName();
  const sourceName = useSourceName();
  return useCallback(
    ({ label }: CostGroup): string => {
      if (!label) return t(`tree.without.${by}`);
      return by === 'source' ? sourceName(label) : labelName(label);
    },
    [by, t, labelName, sourceName],
  );
}
