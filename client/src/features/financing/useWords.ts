import type { Source } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';

const SOURCE_TYPES = ['savings', 'bank_loan', 'credit_line', 'other'] as const;
const BUILT_IN = { id: 'discretionary-system', name: 'Discretionary Funding' };

/** The built-in source is translated until it is renamed. */
export function useSourceName() {
  const { t } = useTranslation('financing');
  return ({ id, name }: Pick<Source, 'id' | 'name'>) =>
    id === BUILT_IN.id && name === BUILT_IN.name ? t('discretionary.name') : name;
}

export function useSourceTypes() {
  const { t } = useTranslation('financing');
  return SOURCE_TYPES.map((id) => ({ id, label: t(`type.${id}`) }));
}
