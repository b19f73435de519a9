import type { MailOutcome } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Notice } from '@/ui';

interface Props {
  outcome: MailOutcome;
  to: string;
  /** The mail server's own words. */
  reply?: string | null;
}

/** Whether a mail went, and what to mend if not. */
export function MailNotice({ outcome, to, reply }: Props) {
  const { t } = useTranslation('mail');
  if (outcome === 'sent') return <Notice tone="success">{t('sent', { to })}</Notice>;
  return (
    <Notice tone="danger">
      <p>
        {t('notSent')} {t(`problems.${outcome}`)}
      </p>
      {reply && <code>{reply}</code>}
    </Notice>
  );
}
