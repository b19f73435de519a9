import { lazy, Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Disclosure, Loading } from '@/ui';
import type { Subject } from './api';

const Changes = lazy(async () => ({ default: (await import('./Changes')).Changes }));

/** A panel's last section: who changed what on its record and that record's parts. Loads nothing until it is opened. */
export function HistorySection(subject: Subject) {
  const { t } = useTranslation('history');
  const [isOpen, setOpen] = useState(false);
  return (
    <Disclosure title={t('title')} isExpanded={isOpen} onExpandedChange={setOpen}>
      {isOpen && (
        <Suspense fallback={<Loading />}>
          <Changes {...subject} />
        </Suspense>
      )}
    </Disclosure>
  );
}
