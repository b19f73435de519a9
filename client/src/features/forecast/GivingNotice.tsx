import type { DateChance } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { startOfMonth, toDay, toIsoDate } from '@/lib/days';
import { DateField, NumberField, Row, Section } from '@/ui';
import { chanceBy, firstDateWith } from './curves';
import styles from './forecast.module.css';
import { useChance } from './useChance';

/** Two questions side by side. Neither changes the project, so viewers may ask them too. */
export function GivingNotice({ curve }: { curve: DateChance[] }) {
  const { t } = useTranslation('forecast');
  const format = useFormat();
  const chance = useChance();
  const [date, setDate] = useState(() => endOfMonth(firstDateWith(curve, 50)));
  const [percent, setPercent] = useState<number | null>(90);
  const safeDate = percent !== null && firstDateWith(curve, percent);
  return (
    <Section title={t('notice.title')} description={t('notice.text')}>
      <Row equal gap={4} align="start">
        <div className={styles.question}>
          <DateField label={t('notice.date')} value={date} onChange={setDate} />
          <p role="status">{date && t('notice.chanceOfDate', { chance: chance(chanceBy(curve, date)) })}</p>
        </div>
        <div className={styles.question}>
          <NumberField label={t('notice.percent')} min={1} max={99} value={percent} onChange={setPercent} />
          <p role="status">{safeDate && t('notice.dateOfChance', { date: format.date(safeDate, 'long') })}</p>
        </div>
      </Row>
    </Section>
  );
}

/** When leases end. */
const endOfMonth = (date: string | undefined) => (date ? toIsoDate(startOfMonth(toDay(date), 1) - 1) : null);
