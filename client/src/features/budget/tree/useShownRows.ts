import { defaultRangeExtractor, useWindowVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { useIsPhone, useIsPrinting } from '@/lib';
import type { TreeRow } from './rows';

const ROW_HEIGHT = { desk: 37, phone: 56 };
/** Up to here all rows are rendered, so that the browser's own search finds them. */
const FEW_ROWS = 150;

/** Of a long table that scrolls with the page, renders the rows in view. Paper gets them all. */
export function useShownRows(rows: TreeRow[], target: TreeRow | undefined) {
  const body = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [focusedKey, setFocusedKey] = useState<string>();
  const isPhone = useIsPhone();
  const isWindowed = !useIsPrinting() && rows.length > FEW_ROWS;
  const indexByKey = useMemo(
    () => new Map<string | undefined, number>(rows.map(({ key }, index) => [key, index])),
    [rows],
  );
  const targetIndex = indexByKey.get(target?.key) ?? -1;
  // The row being typed in stays, or scrolling would throw away what was typed.
  const kept = [indexByKey.get(focusedKey) ?? -1, targetIndex];

  const virtualizer = useWindowVirtualizer({
    enabled: isWindowed,
    count: rows.length,
    // A new function would have every row placed anew, at each step of scrolling.
    getItemKey: useCallback((index: number) => rows[index]?.key ?? index, [rows]),
    estimateSize: () => (isPhone ? ROW_HEIGHT.phone : ROW_HEIGHT.desk),
    overscan: 10,
    scrollMargin: top,
    useFlushSync: false,
    rangeExtractor: (range) =>
      [...new Set([...kept, ...defaultRangeExtractor(range)])].filter((index) => index >= 0).sort((a, b) => a - b),
  });
  useLayoutEffect(() => setTop(body.current?.offsetTop ?? 0), [rows]);

  const showTarget = useEffectEvent(() => {
    const element = body.current?.querySelector(`[data-index="${targetIndex}"]`);
    const { top = 0, bottom = 0 } = element?.getBoundingClientRect() ?? {};
    if (top < 0 || bottom > innerHeight * 0.8) scrollTo({ top: scrollY + top - innerHeight / 4 });
  });
  useEffect(() => {
    // A frame later, the router has set the page's own scroll position.
    const frame = requestAnimationFrame(() => showTarget());
    return () => cancelAnimationFrame(frame);
  }, [target?.key]);

  const places = isWindowed
    ? virtualizer.getVirtualItems().map(({ index, start }) => ({ index, offset: start - top }))
    : rows.map((_, index) => ({ index, offset: undefined }));

  return {
    bodyProps: { ref: body, style: isWindowed ? { height: virtualizer.getTotalSize() } : undefined },
    shown: places.flatMap(({ index, offset }) => {
      const row = rows[index];
      if (!row) return [];
      const props = {
        ref: isWindowed ? virtualizer.measureElement : undefined,
        'data-index': index,
        style: isWindowed ? ({ position: 'absolute', insetInline: 0, top: offset } as const) : undefined,
        onFocus: () => setFocusedKey(row.key),
      };
      return [{ row, index, props }];
    }),
  };
}
