import { useTranslation } from 'react-i18next';
import { useIsPhone } from '@/lib';
import { SegmentedControl, Select } from '@/ui';
import { ZOOMS } from './model/timeScale';
import { useZoom } from './useZoom';

export function ZoomControl() {
  const { t } = useTranslation('gantt');
  const [zoom, setZoom] = useZoom();
  const options = ZOOMS.map((id) => ({ id, label: t(`zoom.${id}`) }));
  const field = { label: t('zoom.label'), options, value: zoom, onChange: setZoom };
  return useIsPhone() ? <Select {...field} hideLabel /> : <SegmentedControl {...field} />;
}
