import type { TimelineItem } from '@cornerstone/contracts';
import styles from './layers.module.css';

interface Props {
  x: number;
  y: number;
  width: number;
  height: number;
  status: TimelineItem['status'];
  critical?: boolean;
}

/** How a bar looks, in the chart and in its legend: hollow until begun, and with a heavy outline if critical. */
export function BarShape({ x, y, width, height, status, critical }: Props) {
  const outline = critical ? 2 : 1;
  return (
    <rect
      className={styles.shape}
      data-status={status}
      data-critical={critical || undefined}
      x={x + outline / 2}
      y={y + outline / 2}
      width={width - outline}
      height={height - outline}
      rx={Math.min(4, width / 3)}
      strokeWidth={outline}
    />
  );
}
