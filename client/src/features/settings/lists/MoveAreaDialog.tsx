import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { afterLast, areaPath, useProjectChanges, type PlacedArea } from '@/features/project';
import { Dialog, Form, FormActions, Select } from '@/ui';

const TOP = 'top';

interface Props {
  area: PlacedArea;
  /** The areas that may hold it. */
  places: PlacedArea[];
  onClose: () => void;
}

export function MoveAreaDialog({ area, places, onClose }: Props) {
  const { t } = useTranslation('settings');
  const { updateArea } = useProjectChanges();
  const [place, setPlace] = useState(area.parentId ?? TOP);

  async function submit() {
    const parentId = place === TOP ? null : place;
    if (parentId !== area.parentId) await updateArea(area.id, { parentId, sortOrder: afterLast(places) });
    onClose();
  }

  return (
    <Dialog title={t('areas.moveTitle', { name: area.name })} onClose={onClose}>
      <Form onSubmit={submit}>
        <Select
          name="parentId"
          label={t('areas.parent')}
          autoFocus
          options={[
            { id: TOP, label: t('areas.top') },
            ...places.map((each) => ({ id: each.id, label: areaPath(each) })),
          ]}
          value={place}
          onChange={setPlace}
        />
        <FormActions onCancel={onClose}>{t('areas.move')}</FormActions>
      </Form>
    </Dialog>
  );
}
