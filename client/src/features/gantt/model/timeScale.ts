import { startOfWeek, type Day } from '@/lib/days';

export const ZOOMS = ['days', 'weeks', 'months', 'fit'] as const;
export type Zoom = (typeof ZOOMS)[number];

/** The days from `start` up to, but not including, `end`. */
export interface Span {
  start: Day;
  end: Day;
}

/** Maps days to pixels and back. A day's `x` is its left edge, on a whole pixel so that it is drawn sharp. */
export interface TimeScale {
  dayWidth: number;
  width: number;
  x: (day: Day) => number;
  /** Fractional, so that the middle of the view can be kept through a change of zoom. */
  dayAt: (x: number) => number;
}

const DAY_WIDTH = { days: 32, weeks: 13, months: 4 };
/** Browsers cannot lay out an element much wider than this; a plan of centuries is drawn tighter. */
const MAX_WIDTH = 10_000_000;
/** Room for an arrow that enters the first bar. */
const MARGIN_BEFORE = 24;
/** Room for the last bar's label. */
const MARGIN_AFTER = 180;

/** A scale that holds all of `span` and is at least as wide as the view. */
export function createTimeScale(span: Span, zoom: Zoom, viewWidth: number): TimeScale {
  const first = zoom === 'fit' ? span.start : startOfWeek(span.start);
  const days = Math.max(span.end - first, 1);
  const margins = MARGIN_BEFORE + Math.min(MARGIN_AFTER, viewWidth / 6);
  const dayWidth =
    zoom === 'fit'
      ? Math.min(Math.max(viewWidth - margins, 1) / days, DAY_WIDTH.days)
      : Math.min(DAY_WIDTH[zoom], MAX_WIDTH / days);
  const fullWidth = MARGIN_BEFORE + days * dayWidth + MARGIN_AFTER;

  return {
    dayWidth,
    width: zoom === 'fit' ? viewWidth : Math.max(viewWidth, fullWidth),
    x: (day) => Math.round(MARGIN_BEFORE + (day - first) * dayWidth),
    dayAt: (x) => first + (x - MARGIN_BEFORE) / dayWidth,
  };
}
