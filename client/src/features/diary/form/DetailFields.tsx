import { useTranslation } from 'react-i18next';
import { Checkbox, NumberField, TextField } from '@/ui';
import type { ManualKind } from '../kinds';
import { OUTCOMES, RESOLUTIONS, SEVERITIES, WEATHER_ICONS, WEATHERS, type Details } from '../metadata';
import styles from './form.module.css';
import { Tiles } from './Tiles';

interface Props {
  kind: ManualKind;
  details: Details;
  onChange: (changes: Partial<Details>) => void;
}

export function DetailFields({ kind, details, onChange }: Props) {
  const { t } = useTranslation('diary');
  const field = <Key extends keyof Details>(key: Key) => ({
    name: `metadata/${key}`,
    label: t(`details.${key}`),
    value: details[key],
    onChange: (value: Details[Key]) => onChange({ [key]: value }),
  });

  switch (kind) {
    case 'daily_log':
      return (
        <>
          <Tiles
            {...field('weather')}
            iconsOnly
            options={WEATHERS.map((id) => ({ id, label: t(`weather.${id}`), icon: WEATHER_ICONS[id] }))}
          />
          <div className={styles.pair}>
            <NumberField {...field('temperatureCelsius')} min={-60} max={60} decimals={1} suffix="°C" />
            <NumberField {...field('workersOnSite')} min={0} />
          </div>
        </>
      );
    case 'site_visit':
      return (
        <>
          <TextField {...field('inspectorName')} />
          <Tiles {...field('outcome')} options={OUTCOMES.map((id) => ({ id, label: t(`outcome.${id}`) }))} />
        </>
      );
    case 'delivery':
      return (
        <>
          <TextField {...field('vendor')} />
          <TextField
            {...field('materials')}
            multiline
            value={details.materials.join('\n')}
            onChange={(text) => onChange({ materials: text.split('\n') })}
          />
          <Checkbox {...field('deliveryConfirmed')} />
        </>
      );
    case 'issue':
      return (
        <>
          <Tiles {...field('severity')} options={SEVERITIES.map((id) => ({ id, label: t(`severity.${id}`) }))} />
          <Tiles
            {...field('resolutionStatus')}
            options={RESOLUTIONS.map((id) => ({ id, label: t(`resolution.${id}`) }))}
          />
        </>
      );
    case 'general_note':
      return null;
  }
}
