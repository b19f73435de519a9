import type { Defect } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { DownloadButton } from '@/features/exports';
import { useSettings } from '@/features/project';
import { useFormat } from '@/lib';
import { Button, Dialog, DialogActions, Notice, QueryView, Row, Stack, toast } from '@/ui';
import { openOf, useDefectChanges } from '../api';
import { NoticeForm, type Written } from './NoticeForm';

interface Props {
  vendorId: string;
  defects: Defect[];
  onClose: () => void;
}

export function NoticeDialog({ vendorId, defects, onClose }: Props) {
  const { t } = useTranslation('defects');
  const settings = useSettings();
  const [written, setWritten] = useState<Written>();
  const open = openOf(defects, vendorId);
  const vendor = open[0]?.vendor;

  return (
    <Dialog title={vendor ? t('notice.title', { vendor: vendor.name }) : t('notice.write')} onClose={onClose}>
      {!vendor && <Notice>{t('vendor.none')}</Notice>}
      {vendor && written && <Sending {...written} onClose={onClose} />}
      {vendor && !written && (
        <QueryView query={settings}>
          {(project) => (
            <NoticeForm vendorId={vendorId} defects={open} project={project} onWritten={setWritten} onClose={onClose} />
          )}
        </QueryView>
      )}
    </Dialog>
  );
}

function Sending({ file, defectIds, deadline, onClose }: Written & { onClose: () => void }) {
  const { t } = useTranslation('defects');
  const { date } = useFormat();
  const { markNotified } = useDefectChanges();
  const count = defectIds.length;

  async function mark() {
    await markNotified(defectIds, deadline);
    toast.show(t('notice.marked', { count }));
    onClose();
  }

  return (
    <Stack>
      <p role="status">{t('notice.ready')}</p>
      <Row>
        <DownloadButton file={file} />
      </Row>
      <p>{t('notice.offer', { count, date: date(deadline) })}</p>
      <DialogActions>
        <Button variant="ghost" onPress={onClose}>
          {t('notice.later')}
        </Button>
        <Button onPress={mark}>{t('notice.mark')}</Button>
      </DialogActions>
    </Stack>
  );
}
