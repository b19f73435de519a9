import { useLayoutEffect, useRef, useState, type FocusEvent, type KeyboardEvent } from 'react';
import type { Row, RowModel } from './model/rows';

const PAGE = 10;
const ROWS_BY_KEY: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -PAGE,
  PageDown: PAGE,
  Home: -Infinity,
  End: Infinity,
};

/** The bars are one tab stop, and the arrow keys move it. `onReach` hears of each bar the keyboard comes to. */
export function useBarFocus(model: RowModel, rowsInView: Row[], onReach: (row: Row) => void) {
  const [lastFocusedId, setLastFocusedId] = useState<string>();
  const tabStop = model.rowsById.get(lastFocusedId ?? '') ?? rowsInView[0];
  const tabStopRef = useRef<SVGGElement>(null);
  const isMoving = useRef(false);

  useLayoutEffect(() => {
    if (isMoving.current) tabStopRef.current?.focus({ preventScroll: true });
    isMoving.current = false;
  }, [lastFocusedId]);

  function onKeyDown(event: KeyboardEvent) {
    const step = ROWS_BY_KEY[event.key];
    if (!step || !tabStop) return;
    event.preventDefault();
    const next = model.rows[Math.max(0, Math.min(tabStop.index + step, model.rows.length - 1))];
    if (!next || next === tabStop) return;
    isMoving.current = true;
    setLastFocusedId(next.id);
    onReach(next);
  }

  function onFocus(event: FocusEvent, row: Row) {
    setLastFocusedId(row.id);
    if (event.currentTarget.matches(':focus-visible')) onReach(row);
  }

  // The tab stop is drawn even when it is out of view, or scrolling would take the focus away.
  const rows =
    tabStop && !rowsInView.includes(tabStop) ? [...rowsInView, tabStop].sort((a, b) => a.index - b.index) : rowsInView;

  return { bars: { rows, tabStop, tabStopRef, onFocus }, onKeyDown };
}
