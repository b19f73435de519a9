import { useTranslation } from 'react-i18next';
import { Notice } from '@/ui';
import { openOf, useDefects } from './api';
import { useWords } from './useWords';

const MOST_NAMED = 5;

/** For the moment before a retention is released, since it is what gets a vendor to come back. */
export function OpenDefectsWarning({ vendorId }: { vendorId: string }) {
  const { t } = useTranslation('defects');
  const { nameOf } = useWords();
  const { data, isError } = useDefects();
  if (!data) return isError && <Notice tone="warning">{t('retention.unknown')}</Notice>;
  const open = openOf(data, vendorId);
  if (open.length === 0) return null;
  return (
    <Notice tone="warning">
      <p>{t('retention.warning', { count: open.length })}</p>
      <ul>
        {open.slice(0, MOST_NAMED).map((defect) => (
          <li key={defect.id}>{nameOf(defect)}</li>
        ))}
        {open.length > MOST_NAMED && <li>…</li>}
      </ul>
    </Notice>
  );
}
