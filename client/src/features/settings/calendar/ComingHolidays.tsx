import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { QueryView } from '@/ui';
import { useComingHolidays } from './api';
import styles from './calendar.module.css';

export function ComingHolidays({ region }: { region: string }) {
  const { t } = useTranslation('settings');
  const format = useFormat();
  return (
    <QueryView query={useComingHolidays(region)}>
      {(holidays) => (
        <ul aria-label={t('calendar.comingHolidays')} className={styles.holidays}>
          {holidays.map(({ date, name }) => (
            <li key={date}>
              <time dateTime={date}>{format.date(date, 'weekday')}</time>
              {name}
            </li>
          ))}
        </ul>
      )}
    </QueryView>
  );
}
