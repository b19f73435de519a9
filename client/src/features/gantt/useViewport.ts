import { useLayoutEffect, useState, type RefObject } from 'react';
import type { Box } from './model/layout';

/** The chart is drawn in tiles of this size, so that most scroll events cause no rendering at all. */
const TILE = 256;

export interface Viewport {
  width: number;
  height: number;
  /** What is in view, and at least a tile more on every side. */
  area: Box;
}

/** Follows the size and scroll position of an element. */
export function useViewport(scroller: RefObject<HTMLElement | null>): Viewport {
  const [width, setWidth] = useState(0);
  const [height, setHeight] = useState(0);
  const [column, setColumn] = useState(0);
  const [row, setRow] = useState(0);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const measure = () => {
      setWidth(element.clientWidth);
      setHeight(element.clientHeight);
      setColumn(Math.floor(element.scrollLeft / TILE));
      setRow(Math.floor(element.scrollTop / TILE));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scroller]);

  return {
    width,
    height,
    area: {
      left: Math.max(column - 1, 0) * TILE,
      top: Math.max(row - 1, 0) * TILE,
      right: (column + 2) * TILE + width,
      bottom: (row + 2) * TILE + height,
    },
  };
}
