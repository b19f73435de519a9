import { useTranslation } from 'react-i18next';
import { useSourceName, useSources } from '@/features/financing';
import type { Option } from '@/ui';

/** A payment that names no source is charged to each line's own. */
export const OWN_SOURCES = ':own';

export function useSourceOptions(): Option[] {
  const { t } = useTranslation('invoices');
  const nameOf = useSourceName();
  const sources = useSources().data ?? [];
  return [
    { id: OWN_SOURCES, label: t('payments.ownSources') },
    ...sources.map((source) => ({ id: source.id, label: nameOf(source) })),
  ];
}
