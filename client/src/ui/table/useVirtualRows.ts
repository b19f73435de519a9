import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';

const OVERSCAN = 10;
const offsetsByView = new Map<string, number>();

interface Options {
  ids: string[];
  estimatedHeight: number;
  viewKey: string;
  activeId: string | undefined;
  onNearEnd: (() => void) | undefined;
}

/** Chooses the rows to render, asks for more near the end, and returns to where each view was left. */
export function useVirtualRows({ ids, estimatedHeight, viewKey, activeId, onNearEnd }: Options) {
  const scroller = useRef<HTMLDivElement>(null);
  const [focusedId, setFocusedId] = useState<string>();
  const focusedIndex = ids.indexOf(focusedId ?? '');

  // eslint-disable-next-line react-hooks/incompatible-library -- nothing that it returns is memoised
  const virtualizer = useVirtualizer({
    count: ids.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => ids[index] ?? index,
    estimateSize: () => estimatedHeight,
    overscan: OVERSCAN,
    useFlushSync: false,
    scrollPaddingEnd: estimatedHeight,
    // The row being edited stays, or scrolling would throw away what was typed.
    rangeExtractor: (range) =>
      [...new Set([focusedIndex, ...defaultRangeExtractor(range)])].filter((index) => index >= 0).sort((a, b) => a - b),
  });

  useLayoutEffect(() => virtualizer.scrollToOffset(offsetsByView.get(viewKey) ?? 0), [virtualizer, viewKey]);

  const activeIndex = ids.indexOf(activeId ?? '');
  const isActiveLoaded = activeIndex >= 0;
  const showActive = useEffectEvent(() => virtualizer.scrollToIndex(activeIndex));
  useEffect(() => {
    if (isActiveLoaded) showActive();
  }, [activeId, isActiveLoaded]);

  const isNearEnd = (virtualizer.range?.endIndex ?? 0) >= ids.length - 2 * OVERSCAN;
  useEffect(() => {
    if (isNearEnd) onNearEnd?.();
  }, [isNearEnd, onNearEnd]);

  return {
    scroller,
    virtualizer,
    onRowFocus: setFocusedId,
    onScroll: () => offsetsByView.set(viewKey, scroller.current?.scrollTop ?? 0),
  };
}
