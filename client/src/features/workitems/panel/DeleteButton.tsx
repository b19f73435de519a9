import type { WorkItem } from '@cornerstone/contracts';
import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ConfirmDialog, IconButton, toast } from '@/ui';
import { usePlanChanges } from '../api';

export function DeleteButton({ item: { id, title }, onDeleted }: { item: WorkItem; onDeleted: () => void }) {
  const { t } = useTranslation(['workitems', 'common']);
  const { remove } = usePlanChanges();
  const [isAsking, setAsking] = useState(false);

  async function confirm() {
    await remove(id);
    onDeleted();
    toast.show(t('delete.done', { title }));
  }

  return (
    <>
      <IconButton label={t('delete.action')} icon={Trash2} onPress={() => setAsking(true)} />
      {isAsking && (
        <ConfirmDialog
          title={t('delete.title', { title })}
          confirmLabel={t('common:actions.delete')}
          onConfirm={confirm}
          onClose={() => setAsking(false)}
        >
          {t('delete.text')}
        </ConfirmDialog>
      )}
    </>
  );
}
