import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Button, Copyable, Dialog, DialogActions } from '@/ui';

interface Props {
  title: string;
  intro: string;
  url: string;
  expiresAt: string;
  onClose: () => void;
}

/** A single-use link, which the admin passes on by hand. */
export function LinkDialog({ title, intro, url, expiresAt, onClose }: Props) {
  const { t } = useTranslation(['people', 'common']);
  const format = useFormat();
  return (
    <Dialog title={title} onClose={onClose}>
      <p>{intro}</p>
      <Copyable label={t('link.label')} text={url} description={t('link.once', { when: format.moment(expiresAt) })} />
      <DialogActions>
        <Button variant="primary" onPress={onClose}>
          {t('common:actions.done')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
