import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { IconButton } from './Button';
import { ConfirmDialog } from './ConfirmDialog';
import { toast } from './toast';

interface Props {
  label: string;
  name: string;
  /** What goes with the record. */
  warning: string;
  onDelete: () => Promise<unknown>;
}

/** Deletes a panel's record for good, after asking. */
export function DeleteButton({ label, name, warning, onDelete }: Props) {
  const { t } = useTranslation();
  const [isAsking, setAsking] = useState(false);

  async function confirm() {
    await onDelete();
    toast.show(t('delete.done', { name }));
  }

  return (
    <>
      <IconButton label={label} icon={Trash2} onPress={() => setAsking(true)} />
      {isAsking && (
        <ConfirmDialog
          title={t('delete.title', { name })}
          confirmLabel={t('actions.delete')}
          onConfirm={confirm}
          onClose={() => setAsking(false)}
        >
          {warning}
        </ConfirmDialog>
      )}
    </>
  );
}
