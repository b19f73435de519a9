import type { Defect } from '@cornerstone/contracts';
import { Check } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { awaitsRepair, useDefectChanges } from '@/features/defects';
import { Button, Dialog, DialogActions, toast } from '@/ui';

/** Asks first, since only the owners can take the report back. */
export function FixedButton({ defect }: { defect: Defect }) {
  const { t } = useTranslation(['contractor', 'common']);
  const { update } = useDefectChanges();
  const [isAsking, setAsking] = useState(false);
  const { id, title } = defect;
  const close = () => setAsking(false);

  async function report() {
    await update(id, { status: 'reported_fixed' });
    close();
    toast.show(t('reported.fixed', { title }));
  }

  if (!awaitsRepair(defect)) return null;
  return (
    <>
      <Button icon={Check} aria-label={`${t('report.fixed')}: ${title}`} onPress={() => setAsking(true)}>
        {t('report.fixed')}
      </Button>
      {isAsking && (
        <Dialog role="alertdialog" title={title} onClose={close}>
          <p>{t('defects.question')}</p>
          <DialogActions>
            <Button onPress={close}>{t('common:actions.cancel')}</Button>
            <Button variant="primary" onPress={report}>
              {t('report.fixed')}
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
