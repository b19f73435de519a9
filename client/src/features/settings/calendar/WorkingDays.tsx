import { CheckboxButton, CheckboxField } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Section } from '@/ui';
import styles from './calendar.module.css';

const WEEK = [1, 2, 3, 4, 5, 6, 7];

/** The year 2024 began on a Monday. */
const dateOf = (weekday: number) => `2024-01-0${weekday}`;

interface Props {
  value: number[];
  onChange: (days: number[]) => void;
  isDisabled: boolean;
}

export function WorkingDays({ value, onChange, isDisabled }: Props) {
  const { t } = useTranslation('settings');
  const format = useFormat();
  const isOnlyDay = value.length === 1;
  return (
    <Section level={3} title={t('calendar.workingDays')} description={isOnlyDay && t('calendar.oneDayNeeded')}>
      <div className={styles.week}>
        {WEEK.map((day) => (
          <CheckboxField
            key={day}
            aria-label={format.date(dateOf(day), { weekday: 'long' })}
            isSelected={value.includes(day)}
            isReadOnly={isDisabled || (isOnlyDay && value.includes(day))}
            onChange={(isWorked) => onChange(WEEK.filter((each) => (each === day ? isWorked : value.includes(each))))}
          >
            <CheckboxButton className={styles.day}>{format.date(dateOf(day), { weekday: 'short' })}</CheckboxButton>
          </CheckboxField>
        ))}
      </div>
    </Section>
  );
}
