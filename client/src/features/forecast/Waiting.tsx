import type { AmountSpread, ForecastSettings } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { InlineMoney, Section } from '@/ui';
import { useSaveForecastSettings } from './api';
import styles from './forecast.module.css';

export function Waiting({ settings, cost }: { settings: ForecastSettings; cost: AmountSpread | null }) {
  const { t } = useTranslation('forecast');
  const format = useFormat();
  const save = useSaveForecastSettings();
  const daily = settings.dailyWaitingCost ?? 0;
  return (
    <Section title={t('waiting.title')} description={t('waiting.text')}>
      <div className={styles.question}>
        <InlineMoney
          label={t('waiting.monthly')}
          className={styles.amountField}
          min={0}
          value={settings.monthlyWaitingCost}
          onSave={(monthlyWaitingCost) => save({ monthlyWaitingCost })}
        />
        <p role="status">
          {cost &&
            daily > 0 &&
            t('waiting.price', { daily: format.money(daily), amount: format.money(cost.p80, 'whole') })}
        </p>
      </div>
    </Section>
  );
}
