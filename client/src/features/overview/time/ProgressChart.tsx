import type { Timeline } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Area, AreaChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { useFormat } from '@/lib';
import { startOfMonth, toDay, toIsoDate, type Day } from '@/lib/days';
import { BARE_AXIS, ChartTooltip } from '@/ui';
import { progressCurve } from './progressCurve';

const CURVE = { type: 'monotone', strokeWidth: 2, isAnimationActive: false, fill: 'var(--chart-bar-soft)' } as const;

export function ProgressChart({ timeline }: { timeline: Timeline }) {
  const { t } = useTranslation('overview');
  const format = useFormat();
  const points = progressCurve(timeline);
  const total = timeline.workItems.length;

  function describe(day: unknown) {
    const point = points.find((one) => one.day === day);
    if (!point) return null;
    const values = { date: format.date(toIsoDate(point.day)), done: point.done ?? point.planned, total };
    return <ChartTooltip>{t(point.done === undefined ? 'progress.planned' : 'progress.done', values)}</ChartTooltip>;
  }

  return (
    <AreaChart
      responsive
      width="100%"
      height="100%"
      data={points}
      accessibilityLayer={false}
      margin={{ top: 18, right: 4, bottom: 0, left: 0 }}
    >
      <CartesianGrid vertical={false} stroke="var(--chart-grid)" />
      <XAxis
        {...BARE_AXIS}
        dataKey="day"
        type="number"
        domain={['dataMin', 'dataMax']}
        ticks={monthsBetween(points[0]?.day ?? 0, points.at(-1)?.day ?? 0)}
        tickFormatter={(day: Day) => format.date(toIsoDate(day), { month: 'short' })}
        interval="equidistantPreserveStart"
        height={22}
      />
      <YAxis {...BARE_AXIS} domain={[0, total]} ticks={[0, total]} width="auto" />
      <Area {...CURVE} dataKey="done" stroke="var(--chart-paid)" fillOpacity={0.8} />
      <Area {...CURVE} dataKey="planned" stroke="var(--chart-bar)" strokeDasharray="4 4" fillOpacity={0.25} />
      <ReferenceLine
        x={toDay(timeline.today)}
        stroke="var(--chart-today)"
        label={{ value: t('progress.today'), position: 'top', fill: 'var(--chart-today)' }}
      />
      <Tooltip
        isAnimationActive={false}
        cursor={{ stroke: 'var(--color-border-strong)' }}
        content={({ label }) => describe(label)}
      />
    </AreaChart>
  );
}

function monthsBetween(first: Day, last: Day): Day[] {
  const months: Day[] = [];
  for (let day = startOfMonth(first, 1); day <= last; day = startOfMonth(day, 1)) months.push(day);
  return months;
}
