import type { DateChance, DateSpread, Forecast } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useBudgetOverview } from '@/features/budget';
import { useFormat } from '@/lib';
import { toDay, toIsoDate } from '@/lib/days';
import { Figures, Section } from '@/ui';
import { chanceBy, costSteps, finishSteps } from '../curves';
import styles from '../forecast.module.css';
import { hasFunds } from '../scope';
import { useChance } from '../useChance';
import { SpreadChart, type Mark } from './SpreadChart';

const LEVELS = ['planned', 'p50', 'p80', 'p95'] as const;

export function FinishSpread({ finish, curve }: { finish: DateSpread; curve: DateChance[] }) {
  const { t } = useTranslation('forecast');
  const format = useFormat();
  const chance = useChance();
  return (
    <Section title={t('finish.title')}>
      {curve.length > 1 && (
        <SpreadChart
          label={t('finish.chart')}
          steps={finishSteps(curve)}
          marks={[
            { kind: 'planned', value: toDay(finish.planned) },
            { kind: 'p80', value: toDay(finish.p80) },
          ]}
          tick={(day) => format.date(toIsoDate(day), 'short')}
          describe={(step) =>
            t('finish.step', { date: format.date(toIsoDate(step.value)), chance: chance(step.chance) })
          }
        />
      )}
      <Figures figures={LEVELS.map((level) => ({ label: t(`levels.${level}`), value: format.date(finish[level]) }))} />
      <p className={styles.remark}>
        {curve.length > 1 ? t('finish.onPlan', { chance: chance(chanceBy(curve, finish.planned)) }) : t('finish.fixed')}
      </p>
    </Section>
  );
}

export function CostSpread({ forecast }: { forecast: Forecast }) {
  const { t } = useTranslation('forecast');
  const format = useFormat();
  const chance = useChance();
  const { cost, costCurve, availableFunds } = forecast;
  // The chance that the money is enough counts on the grants, and so must the mark that pictures it.
  const grants = useBudgetOverview().data?.outlook.payback.expected;
  const whole = (amount: number) => format.money(amount, 'whole');
  const marks: Mark[] = [
    { kind: 'planned', value: cost.planned },
    { kind: 'p80', value: cost.p80 },
  ];
  const showsFunds = hasFunds(forecast) && grants !== undefined;
  if (showsFunds) marks.push({ kind: 'funds', value: availableFunds + grants });
  return (
    <Section title={t('cost.title')}>
      {costCurve.length > 1 && (
        <SpreadChart
          label={t('cost.chart')}
          steps={costSteps(costCurve)}
          marks={marks}
          tick={whole}
          describe={(step) => t('cost.step', { amount: whole(step.value), chance: chance(step.chance) })}
        />
      )}
      <Figures figures={LEVELS.map((level) => ({ label: t(`levels.${level}`), value: whole(cost[level]) }))} />
      {showsFunds && (
        <p className={styles.remark}>
          {t(grants > 0 ? 'cost.fundsWithGrants' : 'cost.funds', {
            amount: whole(availableFunds + grants),
            grants: whole(grants),
          })}
        </p>
      )}
    </Section>
  );
}
