import type { Region } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { describeError } from '@/lib';
import { Picker, type Option } from '@/ui';
import { useRegions } from './api';
import styles from './calendar.module.css';

interface Props {
  /** `DE`, or `DE-BW`. */
  value: string | null;
  onChange: (region: string | null) => void;
  isDisabled?: boolean;
}

const NONE = 'none';

const toOption = ({ code, name }: Region): Option => ({ id: code, label: name });

/** The country whose holidays apply and, where they differ within it, the state. */
export function RegionFields({ value, onChange, isDisabled }: Props) {
  const { t } = useTranslation('settings');
  const countries = useRegions();
  const country = value?.split('-')[0];
  const options = countries.data?.map(toOption) ?? [];
  if (isDisabled) return <RegionText value={value} countries={options} />;
  return (
    <div className={styles.region}>
      <Picker
        label={t('calendar.country')}
        placeholder={t('calendar.noHolidays')}
        options={value ? [{ id: NONE, label: t('calendar.noHolidays') }, ...options] : options}
        isLoading={countries.isPending}
        error={countries.error ? describeError(countries.error) : undefined}
        value={options.find(({ id }) => id === country) ?? null}
        onChange={(option) => option?.id !== country && onChange(option && option.id !== NONE ? option.id : null)}
      />
      {country && <StateField country={country} value={value} onChange={onChange} />}
    </div>
  );
}

function StateField({ country, value, onChange }: Props & { country: string }) {
  const { t } = useTranslation('settings');
  const states = useRegions(country).data?.map(toOption) ?? [];
  const options = [{ id: country, label: t('calendar.nationwide') }, ...states];
  return (
    states.length > 0 && (
      <Picker
        label={t('calendar.state')}
        options={options}
        value={options.find(({ id }) => id === value) ?? null}
        onChange={(option) => onChange(option?.id ?? country)}
      />
    )
  );
}

function RegionText({ value, countries }: Pick<Props, 'value'> & { countries: Option[] }) {
  const { t } = useTranslation('settings');
  const country = countries.find(({ id }) => id === value?.split('-')[0]);
  const state = useRegions(country?.id).data?.find(({ code }) => code === value && code !== country?.id);
  return <p>{value ? [country?.label, state?.name].filter(Boolean).join(', ') : t('calendar.noHolidays')}</p>;
}
