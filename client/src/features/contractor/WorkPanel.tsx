import { useTranslation } from 'react-i18next';
import { PhotoSection } from '@/features/photos';
import { areaPath } from '@/features/project';
import { useWorkItem } from '@/features/workitems';
import { useFormat } from '@/lib';
import { QueryView, SidePanel, Stack, ValueText } from '@/ui';
import { StatusButton } from './StatusButton';

export function WorkPanel({ id, onClose }: { id: string; onClose: () => void }) {
  const { t } = useTranslation(['contractor', 'workitems']);
  const { dateRange } = useFormat();
  const query = useWorkItem(id);
  return (
    <SidePanel title={query.data?.title ?? t('workitems:item')} onClose={onClose}>
      <QueryView query={query}>
        {(item) => (
          <>
            <Stack>
              <ValueText label={t('when')} text={dateRange(item.startDate, item.endDate)} />
              <ValueText label={t('workitems:fields.status')} text={t(`workitems:status.${item.status}`)} />
              {item.area && <ValueText label={t('where')} text={areaPath(item.area)} />}
              {item.description && <ValueText label={t('description')} text={item.description} />}
            </Stack>
            <PhotoSection owner={{ entityType: 'work_item', entityId: id }} />
            <StatusButton item={item} />
          </>
        )}
      </QueryView>
    </SidePanel>
  );
}
