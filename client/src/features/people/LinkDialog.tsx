import type { MailOutcome } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { MailNotice } from '@/features/mail';
import { useFormat } from '@/lib';
import { Button, Copyable, Dialog, DialogActions } from '@/ui';

interface Props {
  title: string;
  intro: string;
  url: string;
  expiresAt: string;
  email: string;
  mail: MailOutcome;
  onClose: () => void;
}

/** A single-use link, which the admin can pass on by hand, whether or not it went by mail. */
export function LinkDialog({ title, intro, url, expiresAt, email, mail, onClose }: Props) {
  const { t } = useTranslation(['people', 'common']);
  const format = useFormat();
  return (
    <Dialog title={title} onClose={onClose}>
      {mail !== 'not_set_up' && <MailNotice outcome={mail} to={email} />}
      <p>{mail === 'sent' ? t('link.ifLost') : intro}</p>
      <Copyable label={t('link.label')} text={url} description={t('link.once', { when: format.moment(expiresAt) })} />
      <DialogActions>
        <Button variant="primary" onPress={onClose}>
          {t('common:actions.done')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
