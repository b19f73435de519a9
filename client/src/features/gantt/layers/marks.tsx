import type { Box } from '../model/layout';
import type { Tone } from '../model/rowKinds';
import styles from './marks.module.css';

// The shapes other than a work item's bar, as the chart and its legend draw them.

const middle = ({ top, bottom }: Box) => (top + bottom) / 2;

export function MilestoneMark({ box, tone }: { box: Box; tone: Tone | 'target' }) {
  const [x, y] = [(box.left + box.right) / 2, middle(box)];
  const radius = (box.bottom - box.top) / 2 - (tone === 'target' ? 2 : 0.5);
  return (
    <path
      className={styles.milestone}
      data-tone={tone}
      d={`M${x},${y - radius}L${x + radius},${y}L${x},${y + radius}L${x - radius},${y}Z`}
    />
  );
}

/** The way from a milestone to its target. */
export function TargetLine({ box, tone }: { box: Box; tone: Tone }) {
  return <path className={styles.targetLine} data-tone={tone} d={`M${box.left},${middle(box)}H${box.right}`} />;
}

export function DeliveryMark({ box, tone }: { box: Box; tone: Tone }) {
  const radius = (box.bottom - box.top) / 2 - 1;
  return (
    <circle className={styles.delivery} data-tone={tone} cx={(box.left + box.right) / 2} cy={middle(box)} r={radius} />
  );
}

export function DeliveryWindow({ box, tone }: { box: Box; tone: Tone }) {
  const width = box.right - box.left;
  return (
    <rect className={styles.window} data-tone={tone} x={box.left} y={middle(box) - 4} width={width} height={8} rx={4} />
  );
}

/** Runs along the foot of the row, which leaves the bar's label clear. */
export function FloatMark({ box: { left, right, bottom } }: { box: Box }) {
  return (
    <g className={styles.float}>
      <path d={`M${left},${bottom - 0.5}H${right}`} strokeDasharray="2 2" />
      <path d={`M${right - 0.5},${bottom}v-6`} />
    </g>
  );
}

/** Lies just below the box. */
export function BaselineMark({ box: { left, right, bottom } }: { box: Box }) {
  return <rect className={styles.baseline} x={left} y={bottom + 1.5} width={right - left} height={3} rx={1.5} />;
}

/** A bracket over a group's days. */
export function SummaryMark({ box }: { box: Box }) {
  const { left, right } = box;
  const tip = Math.min(5, (right - left) / 2);
  return (
    <path
      className={styles.summary}
      d={`M${left},${middle(box) - 4}H${right}v10l${-tip},-5H${left + tip}l${-tip},5Z`}
    />
  );
}
