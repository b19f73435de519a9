import { useTranslation } from 'react-i18next';
import { NumberField } from '@/ui';
import { AddRow } from '@/ui/table';
import { usePlanChanges } from '../api';
import { MAX_DAYS } from '../fields';

export function AddWorkItem({ onAdded }: { onAdded: (id: string) => void }) {
  const { t } = useTranslation('workitems');
  const { create } = usePlanChanges();
  return (
    <AddRow<number>
      draftKey="work-item"
      label={t('add.title')}
      placeholder={t('add.placeholder')}
      detailField={(control) => (
        <NumberField
          {...control}
          name="durationDays"
          label={t('fields.duration')}
          placeholder={t('fields.days')}
          hideLabel
          min={0}
          max={MAX_DAYS}
        />
      )}
      onAdd={async (title, durationDays) => onAdded((await create({ title, durationDays })).id)}
    />
  );
}
