import { barBox, rowsIn, type Box, type Layout } from './layout';
import type { Row, RowModel } from './rows';

/** A scroll position. */
export type Corner = Pick<Box, 'left' | 'top'>;

/** The day of interest stands this far across the view: more of the future shows than of the past. */
export const FOCAL_POINT = 0.25;

const leadIn = (view: Box) => (view.right - view.left) * FOCAL_POINT;

/** Shows today, from just above the first work that is still going on. */
export function cornerForToday(layout: Layout, { rows, today }: RowModel, view: Box): Corner {
  const current = rows.find((row) => row.kind === 'work' && row.span.end >= today) ?? rows.at(-1);
  return cornerWithBars(layout, rows, view, {
    left: layout.scale.x(today) - leadIn(view),
    top: Math.max((current?.index ?? 0) - 2, 0) * layout.rowHeight,
  });
}

/** Shows the row, its bar and the row after it, and stays put if they are in view. */
export function cornerForRow(layout: Layout, row: Row, view: Box): Corner {
  const bar = barBox(layout, row);
  const rowTop = row.index * layout.rowHeight;
  const isInView = bar.right > view.left + layout.rowHeight && bar.left < view.right - layout.rowHeight;
  return {
    left: isInView ? view.left : bar.left - leadIn(view),
    top: Math.min(rowTop, Math.max(view.top, rowTop + 2 * layout.rowHeight - (view.bottom - view.top))),
  };
}

/** The wanted corner or, if its rows have no bar in sight there, that of the first one's bar. */
export function cornerWithBars(layout: Layout, rows: Row[], view: Box, wanted: Corner): Corner {
  const area = { ...wanted, right: wanted.left + view.right - view.left, bottom: wanted.top + view.bottom - view.top };
  const bars = rowsIn(layout, rows, area).map((row) => barBox(layout, row));
  if (!bars[0] || bars.some((bar) => bar.right > area.left && bar.left < area.right)) return wanted;
  return { left: bars[0].left - leadIn(view), top: wanted.top };
}
