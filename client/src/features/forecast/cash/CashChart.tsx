import type { CashMonth } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import { useFormat } from '@/lib';
import { BARE_AXIS, ChartFrame, ChartTooltip } from '@/ui';
import styles from '../forecast.module.css';
import { amountFrom } from './amountFrom';
import type { ShownSource } from './useShownSources';

export function CashChart({ months, sources }: { months: CashMonth[]; sources: ShownSource[] }) {
  const { t } = useTranslation('forecast');
  const format = useFormat();
  const monthStyle =
    months.length > 12 ? ({ month: 'short', year: 'numeric' } as const) : ({ month: 'short' } as const);
  return (
    <ChartFrame label={t('cash.chart')} className={styles.chart}>
      <BarChart
        responsive
        width="100%"
        height="100%"
        data={months}
        stackOffset="sign"
        accessibilityLayer={false}
        margin={{ top: 8, right: 0, bottom: 0, left: 0 }}
      >
        <CartesianGrid vertical={false} stroke="var(--chart-grid)" />
        <XAxis
          {...BARE_AXIS}
          dataKey="month"
          tickFormatter={(month: string) => format.date(month, monthStyle)}
          height={22}
        />
        <YAxis {...BARE_AXIS} tickFormatter={(amount: number) => format.money(amount, 'whole')} width="auto" />
        {sources.map(({ id, color }) => (
          <Bar key={id} dataKey={amountFrom(id)} stackId="all" fill={color} maxBarSize={44} isAnimationActive={false} />
        ))}
        <Tooltip
          isAnimationActive={false}
          cursor={{ fill: 'var(--color-hover)' }}
          content={({ label }) => {
            const shown = months.find(({ month }) => month === label);
            return shown ? (
              <ChartTooltip>{`${format.date(shown.month, 'month')}: ${format.money(shown.total, 'whole')}`}</ChartTooltip>
            ) : null;
          }}
        />
      </BarChart>
    </ChartFrame>
  );
}
