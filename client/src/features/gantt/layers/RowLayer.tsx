import type { Box, Layout } from '../model/layout';
import type { Row } from '../model/rows';
import styles from './layers.module.css';

interface Props {
  layout: Layout;
  area: Box;
  hovered: Row | undefined;
  selected: Row | undefined;
}

/** Bands that lead the eye from a name to its bar. */
export function RowLayer({ layout: { rowHeight }, area, hovered, selected }: Props) {
  const band = (row: Row | undefined, className: string | undefined) =>
    row && <rect className={className} x={area.left} y={row.index * rowHeight} width="100%" height={rowHeight} />;

  return (
    <>
      {band(hovered, styles.hoveredRow)}
      {band(selected, styles.selectedRow)}
    </>
  );
}
