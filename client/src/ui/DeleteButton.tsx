import { Trash2 } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { IconButton } from './Button';
import { useTrash } from './useTrash';

interface Props {
  label: string;
  recordId: string;
  name: string;
  onDelete: () => Promise<unknown>;
}

/** Moves a record to the trash at once, and offers Undo. */
export function DeleteButton({ label, recordId, name, onDelete }: Props) {
  const { t } = useTranslation();
  const { offerUndo } = useTrash();

  async function remove() {
    await onDelete();
    offerUndo(t('delete.done', { name }), recordId);
  }

  return <IconButton label={label} icon={Trash2} onPress={remove} />;
}
