import type { Box, Layout } from '../model/layout';
import { headerUnits, periodsBetween, type Unit } from '../model/periods';
import styles from './layers.module.css';

/** A line below every division of the time header. */
export function GridLayer({ layout: { scale }, area }: { layout: Layout; area: Box }) {
  const { major, minor } = headerUnits(scale);
  const lines = (unit: Unit) =>
    periodsBetween(scale, unit, area.left, area.right)
      .map(({ start }) => `M${scale.x(start)},${area.top}V${area.bottom}`)
      .join('');

  return (
    <g className={styles.grid}>
      <path d={lines(minor)} />
      {minor !== 'week' && <path d={lines(minor === 'day' ? 'week' : major)} className={styles.majorLine} />}
    </g>
  );
}
