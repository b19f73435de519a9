import { useTranslation } from 'react-i18next';
import { Button, Dialog, DialogActions, Switch, useIsReadOnly } from '@/ui';
import { CARDS } from './cards';
import styles from './overview.module.css';
import { useHiddenCards } from './useHiddenCards';

export function CardsDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation('overview');
  const { isHidden, setHidden } = useHiddenCards();
  const isReadOnly = useIsReadOnly();
  return (
    <Dialog title={t('choose.title')} onClose={onClose}>
      <p className={styles.muted}>{t('choose.text')}</p>
      <div>
        {CARDS.filter(({ place }) => !isReadOnly || place !== 'actions').map(({ id }) => (
          <Switch key={id} label={t(`cards.${id}`)} value={!isHidden(id)} onChange={(shown) => setHidden(id, !shown)} />
        ))}
      </div>
      <DialogActions>
        <Button variant="primary" onPress={onClose}>
          {t('choose.done')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
