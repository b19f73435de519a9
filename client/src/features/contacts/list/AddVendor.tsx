import { useTranslation } from 'react-i18next';
import { TradePicker, useProjectChanges, type LabelRef } from '@/features/project';
import { AddRow } from '@/ui/table';

export function AddVendor({ onAdded }: { onAdded: (id: string) => void }) {
  const { t } = useTranslation('contacts');
  const { addVendor } = useProjectChanges();
  return (
    <AddRow<LabelRef>
      wide
      draftKey="vendor"
      label={t('add')}
      placeholder={t('add')}
      detailField={(control) => (
        <TradePicker {...control} name="tradeId" label={t('fields.trade')} placeholder={t('fields.trade')} hideLabel />
      )}
      onAdd={async (name, trade) => onAdded((await addVendor({ name, tradeId: trade?.id })).id)}
    />
  );
}
