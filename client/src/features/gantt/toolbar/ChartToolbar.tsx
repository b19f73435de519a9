import { History, Printer, SlidersHorizontal } from 'lucide-react';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { BaselinesDialog, BaselineSelect } from '@/features/baselines';
import { useIsPhone } from '@/lib';
import { Button, Checkbox, Flyout, IconButton, SegmentedControl, Select } from '@/ui';
import { GROUPINGS } from '../model/groups';
import { ZOOMS } from '../model/timeScale';
import { LAYERS, useGrouping, useLayers, useZoom } from '../useChartView';
import styles from './ChartToolbar.module.css';

/** The zoom, and one flyout for all else. A phone has room for the flyout only. */
export function ChartToolbar() {
  const { t } = useTranslation(['gantt', 'baselines']);
  const isPhone = useIsPhone();
  const [isManaging, setManaging] = useState(false);
  const trigger = isPhone ? (
    <IconButton variant="secondary" icon={SlidersHorizontal} label={t('view')} />
  ) : (
    <Button icon={SlidersHorizontal}>{t('view')}</Button>
  );

  return (
    <div className={styles.toolbar}>
      {!isPhone && <ZoomControl />}
      <Flyout trigger={trigger}>
        {(close) => (
          <>
            {isPhone && <ZoomControl />}
            <GroupingSelect />
            <LayerChoices />
            <BaselineSelect />
            <div className={styles.actions}>
              <Button
                variant="ghost"
                icon={History}
                onPress={() => {
                  close();
                  setManaging(true);
                }}
              >
                {t('baselines:title')}
              </Button>
              <Button
                variant="ghost"
                icon={Printer}
                onPress={() => {
                  flushSync(close);
                  print();
                }}
              >
                {t('print')}
              </Button>
            </div>
          </>
        )}
      </Flyout>
      {isManaging && <BaselinesDialog onClose={() => setManaging(false)} />}
    </div>
  );
}

function ZoomControl() {
  const { t } = useTranslation('gantt');
  const [zoom, setZoom] = useZoom();
  const options = ZOOMS.map((id) => ({ id, label: t(`zoom.${id}`) }));
  return <SegmentedControl label={t('zoom.label')} options={options} value={zoom} onChange={setZoom} />;
}

function GroupingSelect() {
  const { t } = useTranslation('gantt');
  const [grouping, setGrouping] = useGrouping();
  const options = GROUPINGS.map((id) => ({ id, label: t(`group.by.${id}`) }));
  return <Select label={t('group.label')} options={options} value={grouping} onChange={setGrouping} />;
}

function LayerChoices() {
  const { t } = useTranslation('gantt');
  const { isShown, setShown } = useLayers();
  return (
    <fieldset className={styles.layers}>
      <legend>{t('layers.label')}</legend>
      {LAYERS.map((layer) => (
        <Checkbox
          key={layer}
          label={t(`layers.${layer}`)}
          value={isShown(layer)}
          onChange={(show) => setShown(layer, show)}
        />
      ))}
    </fieldset>
  );
}
