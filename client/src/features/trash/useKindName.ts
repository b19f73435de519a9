import type { RecordKind } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';

export function useKindName() {
  const { t } = useTranslation('trash');
  return (kind: RecordKind): string => t(`kinds.${kind}`);
}
