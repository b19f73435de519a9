import type { Ref } from 'react';
import { arrowPaths, routeArrow, type Point } from '../model/arrows';
import { barBox, type Box, type Layout } from '../model/layout';
import type { Row, RowModel } from '../model/rows';
import styles from './editing.module.css';
import type { Edit } from './editor';
import { rectOf } from './rectOf';

interface Props {
  layout: Layout;
  model: RowModel;
  row: Row;
  edit: Edit;
  /** Marks the point that the caption stands above. */
  anchorRef: Ref<SVGRectElement>;
}

/** The bar or the arrow in the user's hand. */
export function EditShapes({ layout, model, row, edit, anchorRef }: Props) {
  const own = barBox(layout, row);
  const anchorAt = ([x, y]: Point) => <rect ref={anchorRef} x={x} y={y} width={1} height={1} fill="none" />;

  if (edit.kind === 'refused') return anchorAt([own.right, own.top]);
  if (edit.kind === 'dates') {
    const box = barBox(layout, { index: row.index, span: edit.span });
    return (
      <>
        <rect className={styles.held} {...rectOf(box)} />
        {anchorAt([edit.grip === 'end' ? box.right : box.left, box.top])}
      </>
    );
  }

  const targetRow = model.rowsById.get(edit.target?.id ?? '');
  const target = targetRow && barBox(layout, targetRow);
  const arrow = target && arrowPaths(routeArrow('finish_to_start', own, target, layout.rowHeight));
  const from = [own.right, (own.top + own.bottom) / 2];
  return (
    <g className={styles.link}>
      <rect className={styles.outline} {...rectOf(own, 2)} />
      {target && <rect className={styles.outline} {...rectOf(target, 2)} />}
      {arrow && <path d={arrow.line + arrow.head} />}
      {!arrow && edit.pointer && <path d={`M${from.join()}L${edit.pointer.join()}`} strokeDasharray="4 3" />}
      {anchorAt([edit.pointer?.[0] ?? (target ?? own).left, topOf(own, target, layout)])}
    </g>
  );
}

/** The caption keeps clear of both bars while they are near each other, and else goes with the target. */
function topOf(own: Box, target: Box | undefined, { rowHeight }: Layout): number {
  if (!target) return own.top;
  return target.top - own.top > 5 * rowHeight ? target.top : Math.min(own.top, target.top);
}
