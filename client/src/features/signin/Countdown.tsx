import { useTranslation } from 'react-i18next';
import { Notice } from '@/ui';

export function Countdown({ seconds }: { seconds: number }) {
  const { t } = useTranslation('signin');
  // A screen reader is told once, not every second.
  return (
    <Notice tone="danger">
      {t('pause.reason')}{' '}
      <span role="timer" aria-live="off">
        {t('pause.left', { count: seconds })}
      </span>
    </Notice>
  );
}
