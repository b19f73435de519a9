import { useEffectEvent, useLayoutEffect, useRef, type RefObject } from 'react';
import { tabStorage } from '@/lib';
import type { Grouping } from './model/groups';
import { HEADER_HEIGHT, type Box, type Layout } from './model/layout';
import type { Row, RowModel } from './model/rows';
import { cornerForRow, cornerForToday, cornerWithBars, FOCAL_POINT, type Corner } from './model/scrolling';

/** Kept as a day, not in pixels, so that it outlasts a change of zoom or of the plan's first day. */
interface Place {
  day: number;
  top: number;
}

const PLACE_KEY = 'gantt.place';

function storedPlace(): Place | undefined {
  const [day = NaN, top = NaN] = tabStorage.get(PLACE_KEY)?.split(' ').map(Number) ?? [];
  return Number.isFinite(day + top) ? { day, top } : undefined;
}

/** Opens the chart where it was left, or else at today, and keeps that place when the scale or the grouping changes. */
export function useChartScroll(
  scroller: RefObject<HTMLElement | null>,
  layout: Layout,
  model: RowModel,
  grouping: Grouping,
) {
  const place = useRef<Place>(undefined);

  function scroll(cornerFor: (view: Box) => Corner) {
    const element = scroller.current;
    if (!element) return;
    const { scrollLeft: left, scrollTop: top, clientHeight } = element;
    const view = { left, top, right: left + layout.viewWidth, bottom: top + clientHeight - HEADER_HEIGHT };
    element.scrollTo(cornerFor(view));
  }

  const showToday = () => scroll((view) => cornerForToday(layout, model, view));

  const returnToPlace = useEffectEvent(() => {
    const last = place.current ?? storedPlace();
    if (!last) {
      showToday();
      return;
    }
    const left = layout.scale.x(last.day) - layout.viewWidth * FOCAL_POINT;
    scroll((view) => cornerWithBars(layout, model.rows, view, { left, top: last.top }));
  });
  const [isMeasured, origin] = [layout.viewWidth > 0, layout.scale.dayAt(0)];
  useLayoutEffect(() => {
    if (isMeasured) returnToPlace();
  }, [isMeasured, origin, layout.scale.dayWidth, grouping]);

  function rememberPlace() {
    if (!scroller.current || !isMeasured) return;
    const { scrollLeft, scrollTop } = scroller.current;
    // While the whole plan shows, no day is singled out: zooming in again returns to the earlier one.
    const day =
      layout.scale.width > layout.viewWidth
        ? layout.scale.dayAt(scrollLeft + layout.viewWidth * FOCAL_POINT)
        : (place.current?.day ?? model.today);
    place.current = { day, top: scrollTop };
    tabStorage.set(PLACE_KEY, `${day} ${scrollTop}`);
  }
  // A wider or narrower view has another day at its focal point.
  const onResize = useEffectEvent(rememberPlace);
  useLayoutEffect(() => onResize(), [layout.viewWidth]);

  return { showToday, showRow: (row: Row) => scroll((view) => cornerForRow(layout, row, view)), rememberPlace };
}
