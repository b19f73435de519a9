import type { Box, Layout } from '../model/layout';
import type { Row } from '../model/rows';
import styles from './layers.module.css';

interface Props {
  layout: Layout;
  area: Box;
  rows: Row[];
  hovered: Row | undefined;
  selected: Row | undefined;
}

/** Bands that lead the eye from a name to its bar, and a line above each group. */
export function RowLayer({ layout: { rowHeight }, area, rows, hovered, selected }: Props) {
  const band = (row: Row | undefined, className: string | undefined) =>
    row && <rect className={className} x={area.left} y={row.index * rowHeight} width="100%" height={rowHeight} />;
  const groupLines = rows
    .filter((row) => row.kind === 'group' && row.index > 0)
    .map((row) => `M${area.left},${row.index * rowHeight + 0.5}H${area.right}`);

  return (
    <>
      <path className={styles.groupLine} d={groupLines.join('')} />
      {band(hovered, styles.hoveredRow)}
      {band(selected, styles.selectedRow)}
    </>
  );
}
