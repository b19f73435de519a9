import { useFormat, useIsPhone } from '@/lib';
import { barBox, type Layout } from '../model/layout';
import type { Row } from '../model/rows';
import styles from './layers.module.css';

/** Clears the arrows that turn beside a bar. */
const GAP = 15;
/** A generous average: measuring each label would force a layout while scrolling. */
const CHARACTER_WIDTH = 6.4;

interface Props {
  layout: Layout;
  rows: Row[];
  /** This row shows its dates too. */
  highlighted: Row | undefined;
}

/** Labels beside the bars: on the right, else on the left, else left out. */
export function LabelLayer({ layout, rows, highlighted }: Props) {
  const format = useFormat();
  const isPhone = useIsPhone();

  return (
    <g className={styles.labels} aria-hidden>
      {rows.map((row) => {
        if (row.kind !== 'work') return null;
        const { startDate, endDate, status } = row.item;
        const { left, top, right, bottom } = barBox(layout, row);
        // On a phone the name is right beside the bar, and the dates tell more.
        const title = isPhone ? '' : row.item.title;
        const dates = isPhone || row === highlighted ? format.dateRange(startDate, endDate, 'short') : '';
        const room = GAP + (title.length + dates.length) * CHARACTER_WIDTH;
        const fitsRight = right + room <= layout.scale.width;
        if (!fitsRight && left < room) return null;
        return (
          <text
            key={row.id}
            x={fitsRight ? right + GAP : left - GAP}
            y={(top + bottom) / 2}
            textAnchor={fitsRight ? 'start' : 'end'}
            data-status={status}
          >
            {title}
            {dates && <tspan dx={title ? '0.6em' : 0}>{dates}</tspan>}
          </text>
        );
      })}
    </g>
  );
}
