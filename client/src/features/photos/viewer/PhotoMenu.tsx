import type { AreaRef, Photo } from '@cornerstone/contracts';
import { ArrowLeft, ArrowRight, Download, Ellipsis, Tag, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { AreaPicker } from '@/features/project';
import { download } from '@/lib';
import { Dialog, Form, FormActions, IconButton, Menu, MenuItem, TextField, useIsReadOnly, useTrash } from '@/ui';
import { usePhotoEdits } from './api';
import { useOwnArea } from './useOwnArea';

interface Props {
  photo: Photo;
  /** The ids of all its record's photos, where they are known. */
  order?: string[];
  onDeleted: () => void;
}

export function PhotoMenu({ photo, order = [], onDeleted }: Props) {
  const { t } = useTranslation(['gallery', 'common']);
  const { reorder, remove } = usePhotoEdits(photo);
  const { offerUndo } = useTrash();
  const isReadOnly = useIsReadOnly();
  const [isDescribing, setDescribing] = useState(false);
  const place = order.indexOf(photo.id);
  const moveTo = (index: number) => reorder(order.toSpliced(place, 1).toSpliced(index, 0, photo.id));
  const save = () => download(photo.fileUrl);

  if (isReadOnly || photo.isLocked) return <IconButton icon={Download} label={t('viewer.download')} onPress={save} />;
  return (
    <>
      <IconButton icon={Tag} label={t('describe.title')} onPress={() => setDescribing(true)} />
      <Menu trigger={<IconButton icon={Ellipsis} label={t('viewer.more')} />}>
        {place > 0 && (
          <MenuItem icon={ArrowLeft} onAction={() => moveTo(place - 1)}>
            {t('viewer.earlier')}
          </MenuItem>
        )}
        {place < order.length - 1 && (
          <MenuItem icon={ArrowRight} onAction={() => moveTo(place + 1)}>
            {t('viewer.later')}
          </MenuItem>
        )}
        <MenuItem icon={Download} onAction={save}>
          {t('viewer.download')}
        </MenuItem>
        <MenuItem icon={Trash2} danger onAction={() => remove(onDeleted).then(() => offerUndo(t('deleted'), photo.id))}>
          {t('common:actions.delete')}
        </MenuItem>
      </Menu>
      {isDescribing && <DescribeDialog photo={photo} onClose={() => setDescribing(false)} />}
    </>
  );
}

function DescribeDialog({ photo, onClose }: { photo: Photo; onClose: () => void }) {
  const { t } = useTranslation(['gallery', 'common']);
  const { update } = usePhotoEdits(photo);
  const ownArea = useOwnArea(photo);
  const [caption, setCaption] = useState(photo.caption ?? '');
  const [chosen, choose] = useState<AreaRef | null>();

  async function save() {
    await update({ caption: caption.trim() || null, ...(chosen !== undefined && { areaId: chosen?.id ?? null }) });
    onClose();
  }

  return (
    <Dialog title={t('describe.title')} onClose={onClose}>
      <Form onSubmit={save}>
        <TextField name="caption" label={t('describe.caption')} autoFocus value={caption} onChange={setCaption} />
        <AreaPicker
          name="areaId"
          label={t('area')}
          description={t('describe.areaHint')}
          value={chosen === undefined ? ownArea : chosen}
          onChange={choose}
        />
        <FormActions onCancel={onClose}>{t('common:actions.save')}</FormActions>
      </Form>
    </Dialog>
  );
}
