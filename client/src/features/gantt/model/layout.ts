import { isMarker } from './rowKinds';
import type { Link, Row } from './rows';
import { createTimeScale, type Span, type TimeScale, type Zoom } from './timeScale';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Turns days and row numbers into pixels. The origin is the top left corner of the first row. */
export interface Layout {
  scale: TimeScale;
  rowHeight: number;
  namesWidth: number;
  /** How much of the scale shows beside the names. */
  viewWidth: number;
}

export const HEADER_HEIGHT = 52;
const BAR_HEIGHT = 18;
/** Above and below a bar there is at least this much, for arrows and the baseline. */
const BAR_MARGIN = 5;
/** Keeps a step of no days, or a short one seen from afar, visible. */
const MIN_BAR_WIDTH = 5;

/** Narrower charts are a phone's, whose rows must take a finger and a name of two lines. */
const NARROW = 480;

export function createLayout(span: Span, zoom: Zoom, chartWidth: number): Layout {
  const isNarrow = chartWidth < NARROW;
  const namesWidth = Math.round(isNarrow ? chartWidth * 0.37 : Math.min(chartWidth * 0.3, 264));
  const viewWidth = chartWidth - namesWidth;
  return { scale: createTimeScale(span, zoom, viewWidth), rowHeight: isNarrow ? 44 : 32, namesWidth, viewWidth };
}

/** Fits the printable width of both A4 and Letter in landscape. */
export function createPaperLayout(span: Span): Layout {
  const [namesWidth, viewWidth] = [240, 720];
  return { scale: createTimeScale(span, 'fit', viewWidth), rowHeight: 22, namesWidth, viewWidth };
}

/** A bar covers its days; a marker is a square around their middle. */
export function barBox({ scale, rowHeight }: Layout, row: Pick<Row, 'index' | 'span'> & { kind?: Row['kind'] }): Box {
  const height = Math.min(BAR_HEIGHT, rowHeight - 2 * BAR_MARGIN);
  const top = row.index * rowHeight + (rowHeight - height) / 2;
  const bottom = top + height;
  if (isMarker(row)) {
    const middle = scale.x((row.span.start + row.span.end) / 2);
    return { left: middle - height / 2, top, right: middle + height / 2, bottom };
  }
  const left = scale.x(row.span.start);
  return { left, top, right: Math.max(scale.x(row.span.end), left + MIN_BAR_WIDTH), bottom };
}

/** The part of an area that lies on the chart. */
export function clipToChart({ left, top, right, bottom }: Box, width: number, height: number): Box {
  const [x, y] = [(value: number) => Math.min(value, width), (value: number) => Math.min(value, height)];
  return { left: x(left), top: y(top), right: x(right), bottom: y(bottom) };
}

/** Rows are chosen by height alone, so a bar that begins left of the area is still among them. */
export function rowsIn({ rowHeight }: Layout, rows: Row[], area: Box): Row[] {
  return rows.slice(Math.floor(area.top / rowHeight), Math.ceil(area.bottom / rowHeight));
}

/** The links that may cross the area, including those with both ends outside it. */
export function linksIn({ scale, rowHeight }: Layout, links: Link[], area: Box): Link[] {
  const [firstRow, lastRow] = [Math.floor(area.top / rowHeight), area.bottom / rowHeight];
  const [firstDay, lastDay] = [scale.dayAt(area.left), scale.dayAt(area.right)];
  return links.filter(
    ({ from, to }) =>
      Math.max(from.index, to.index) >= firstRow &&
      Math.min(from.index, to.index) < lastRow &&
      Math.max(from.span.end, to.span.end) >= firstDay &&
      Math.min(from.span.start, to.span.start) <= lastDay,
  );
}
