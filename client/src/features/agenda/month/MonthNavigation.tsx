import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { startOfMonth, toDay, toIsoDate } from '@/lib/days';
import { Button, IconButton } from '@/ui';
import styles from './month.module.css';
import { useMonth } from './useMonth';

export function MonthNavigation({ today }: { today: string }) {
  const { t } = useTranslation('agenda');
  const format = useFormat();
  const [month, showMonthOf] = useMonth(today);
  return (
    <div className={styles.navigation}>
      <h2 aria-live="polite">{format.date(toIsoDate(month), 'month')}</h2>
      <IconButton icon={ChevronLeft} label={t('month.previous')} onPress={() => showMonthOf(startOfMonth(month, -1))} />
      <Button variant="ghost" onPress={() => showMonthOf(toDay(today))}>
        {t('month.today')}
      </Button>
      <IconButton icon={ChevronRight} label={t('month.next')} onPress={() => showMonthOf(startOfMonth(month, 1))} />
    </div>
  );
}
