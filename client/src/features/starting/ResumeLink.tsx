import { useTranslation } from 'react-i18next';
import { LinkButton } from '@/ui';
import { useProgress } from './useProgress';

/** The way back for someone whom the guide sent elsewhere. */
export function ResumeLink() {
  const { t } = useTranslation('starting');
  return (
    useProgress().step && (
      <LinkButton variant="primary" href="/">
        {t('resume')}
      </LinkButton>
    )
  );
}
