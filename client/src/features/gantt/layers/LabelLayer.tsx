import { barBox, type Layout } from '../model/layout';
import { isMarker, toneOf } from '../model/rowKinds';
import { reachOf, type Row } from '../model/rows';
import { useRowWords } from '../useRowWords';
import styles from './layers.module.css';

/** Clears the arrows that turn beside a bar. */
const GAP = 15;
/** A generous average: measuring each label would force a layout while scrolling. */
const CHARACTER_WIDTH = 6.4;

interface Props {
  layout: Layout;
  rows: Row[];
  /** Where the name is close by, on a phone and on paper, the dates tell more. */
  datesOnly: boolean;
  /** This row shows its dates too. */
  highlighted?: Row | undefined;
}

/** Labels beside the bars: on the right, else on the left, else left out. */
export function LabelLayer({ layout, rows, datesOnly, highlighted }: Props) {
  const words = useRowWords();

  return (
    <g className={styles.labels} aria-hidden>
      {rows.map((row) => {
        // A marker's label keeps clear of its target or window.
        const span = isMarker(row) ? reachOf(row) : row.span;
        const { left, top, right, bottom } = barBox(layout, { index: row.index, span });
        const title = datesOnly ? '' : row.title;
        const dates = datesOnly || row === highlighted || row.kind === 'milestone' ? words.dates(row, 'short') : '';
        const lateness = words.lateness(row);
        const room = GAP + (title.length + dates.length + lateness.length) * CHARACTER_WIDTH;
        const fitsRight = right + room <= layout.scale.width;
        if (!fitsRight && left < room) return null;
        return (
          <text
            key={row.id}
            x={fitsRight ? right + GAP : left - GAP}
            y={(top + bottom) / 2}
            textAnchor={fitsRight ? 'start' : 'end'}
            data-kind={row.kind}
            data-tone={toneOf(row)}
          >
            {title}
            {dates && <tspan dx={title ? '0.6em' : 0}>{dates}</tspan>}
            {lateness && (
              <tspan dx="0.6em" className={styles.lateness}>
                {lateness}
              </tspan>
            )}
          </text>
        );
      })}
    </g>
  );
}
