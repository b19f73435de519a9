import { useTranslation } from 'react-i18next';
import { Area, AreaChart, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { ChartFrame, ChartTooltip } from '@/ui';
import type { Step } from '../curves';
import styles from '../forecast.module.css';

export interface Mark {
  kind: keyof typeof COLORS;
  value: number;
}

const COLORS = { planned: 'var(--color-text-muted)', p80: 'var(--color-accent)', funds: 'var(--color-warning)' };
const LINE_HEIGHT = 15;
/** As a share of a phone's chart. */
const FLAG_WIDTH = 0.27;

interface Props {
  label: string;
  steps: Step[];
  marks: Mark[];
  tick: (value: number) => string;
  describe: (step: Step) => string;
}

/** How many runs ended where. */
export function SpreadChart({ label, steps, marks, tick, describe }: Props) {
  const { t } = useTranslation('forecast');
  const { from, to } = extentOf(steps, marks);
  const shareOf = (value: number) => (value - from) / (to - from);
  // The flags fly to the side with more room, each over the shorter poles.
  const wind = marks.some(({ value }) => shareOf(value) > 1 - FLAG_WIDTH) ? -1 : 1;
  const flags = marks.toSorted((a, b) => wind * (a.value - b.value));
  return (
    <ChartFrame label={label} className={styles.chart}>
      <AreaChart
        responsive
        width="100%"
        height="100%"
        data={steps}
        accessibilityLayer={false}
        margin={{ top: marks.length * LINE_HEIGHT, right: 2, bottom: 0, left: 2 }}
      >
        <XAxis
          dataKey="value"
          type="number"
          domain={[from, to]}
          ticks={roundValuesBetween(from, to)}
          tickFormatter={tick}
          tick={{ fill: 'var(--color-text-muted)' }}
          stroke="var(--color-border-strong)"
          interval="equidistantPreserveStart"
          height={24}
        />
        <YAxis hide domain={[0, 'dataMax']} />
        <Area
          dataKey="share"
          type="stepBefore"
          stroke="var(--chart-bar)"
          fill="var(--chart-bar-soft)"
          fillOpacity={1}
          activeDot={false}
          isAnimationActive={false}
        />
        {flags.map(({ kind, value }, place) => {
          const shown = Math.min(to, Math.max(from, value));
          const name = t(`levels.${kind}`);
          const text = value < from ? `← ${name}` : value > to ? `${name} →` : name;
          const rise = (marks.length - 1 - place) * LINE_HEIGHT;
          const side = shareOf(value) < FLAG_WIDTH ? 1 : wind;
          return (
            <ReferenceLine
              key={kind}
              x={shown}
              shape={({ x1 = 0, y1 = 0, y2 = 0 }: { x1?: number; y1?: number; y2?: number }) => {
                const top = Math.min(y1, y2) - LINE_HEIGHT - rise;
                return (
                  <g fill={COLORS[kind]}>
                    {shown === value && <rect x={x1 - 0.75} width={1.5} y={top} height={Math.max(y1, y2) - top} />}
                    <text x={x1 + 5 * side} y={top + 10} textAnchor={side < 0 ? 'end' : 'start'}>
                      {text}
                    </text>
                  </g>
                );
              }}
            />
          );
        })}
        <Tooltip
          isAnimationActive={false}
          cursor={{ stroke: 'var(--color-border-strong)' }}
          content={({ label: value }) => {
            const step = steps.find((one) => one.value === value);
            return step ? <ChartTooltip>{describe(step)}</ChartTooltip> : null;
          }}
        />
      </AreaChart>
    </ChartFrame>
  );
}

/** Takes in the marks, unless one lies so far off that it would squeeze the distribution into a line. */
function extentOf(steps: Step[], marks: Mark[]) {
  const least = steps[0]?.value ?? 0;
  const most = steps.at(-1)?.value ?? 0;
  const reach = 2 * (most - least);
  const near = marks.map(({ value }) => value).filter((value) => value >= least - reach && value <= most + reach);
  const margin = 0.04 * (most - least);
  return { from: Math.min(least, ...near) - margin, to: Math.max(most, ...near) + margin };
}

function roundValuesBetween(from: number, to: number): number[] {
  const rough = Math.max(1, (to - from) / 5);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  // A label at the very edge would be cut off.
  const inset = 0.08 * (to - from);
  const values: number[] = [];
  for (let value = Math.ceil((from + inset) / step) * step; value <= to - inset; value += step) values.push(value);
  return values;
}
