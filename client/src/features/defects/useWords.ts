import type { Defect } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { SEVERITIES, STATUSES } from './status';

export function useWords() {
  const { t } = useTranslation('defects');
  return {
    nameOf: ({ number, title }: Defect) => t('name', { number, title }),
    statuses: STATUSES.map((id) => ({ id, label: t(`status.${id}`) })),
    severities: SEVERITIES.map((id) => ({ id, label: t(`severity.${id}`) })),
  };
}
