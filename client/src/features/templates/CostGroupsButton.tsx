import { ListPlus } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Button, Editing, toast } from '@/ui';
import { useTemplateChanges } from './api';

export function CostGroupsButton() {
  const { t } = useTranslation('templates');
  const { addCostGroups } = useTemplateChanges();

  async function add() {
    await addCostGroups();
    toast.show(t('costGroups.added'));
  }

  return (
    <Editing>
      <Button icon={ListPlus} onPress={add}>
        {t('costGroups.add')}
      </Button>
    </Editing>
  );
}
