import type { Point } from '../model/arrows';
import { HEADER_HEIGHT } from '../model/layout';
import type { WorkRow } from '../model/rows';
import { edgeSpeed } from './autoScroll';
import type { Edit } from './editor';
import { asWork, type Surface } from './surface';
import { dragged, fixedBy, type Grip } from './wish';

export type Handle = Grip | 'link';

const CURSORS = { move: 'grabbing', start: 'ew-resize', end: 'ew-resize', link: 'crosshair' };

/** One drag, from the moment it is told apart from a click. It follows the pointer once a frame until it is stopped. */
export function startDrag(surface: Surface, scroller: HTMLElement, row: WorkRow, grabbed: Handle, down: PointerEvent) {
  const { editor, layout, model } = surface;
  const common = { subject: surface.subjectOf(row), input: down.pointerType === 'mouse' ? 'mouse' : 'touch' } as const;
  const frame = scroller.getBoundingClientRect();
  const [left, top] = [frame.left + layout.namesWidth, frame.top + HEADER_HEIGHT];
  const [right, bottom] = [frame.left + scroller.clientWidth, frame.top + scroller.clientHeight];
  const onChart = ({ clientX, clientY }: PointerEvent): Point => [
    clientX - left + scroller.scrollLeft,
    clientY - top + scroller.scrollTop,
  ];
  const [startX, startY] = onChart(down);
  let [handle, pointer] = [grabbed, down];
  let shownAt = '';

  function editAt([x, y]: Point): Edit {
    // A bar that is pulled off its row, more than along it, is on its way to another bar.
    if (handle === 'move' && Math.abs(y - startY) > Math.max(layout.rowHeight * 0.75, Math.abs(x - startX))) {
      handle = 'link';
    }
    if (handle === 'link') {
      const target = asWork(model.rows[Math.floor(y / layout.rowHeight)]);
      return { ...common, kind: 'link', target: target === row ? undefined : target?.item, pointer: [x, y] };
    }
    const because = fixedBy(row.item, handle);
    if (because) return { ...common, kind: 'refused', because };

    const distance = Math.round((x - startX) / layout.scale.dayWidth);
    const { start, end } = row.span;
    const span = {
      move: { start: start + distance, end: end + distance },
      start: { start: Math.min(start + distance, end - 1), end },
      end: { start, end: Math.max(end + distance, start + 1) },
    }[handle];
    return { ...common, kind: 'dates', grip: handle, wish: dragged(common.subject, handle, distance), span };
  }

  function show() {
    const point = onChart(pointer);
    const edit = editAt(point);
    // A bar goes by whole days, so most frames have nothing new to draw.
    const place = JSON.stringify(edit.kind === 'dates' ? [edit.span, edit.wish] : point);
    if (place === shownAt) return;
    shownAt = place;
    editor.show(edit);
    // The scroller has captured the pointer, and so decides its shape.
    scroller.style.cursor = edit.kind === 'refused' ? 'not-allowed' : CURSORS[handle];
  }

  function onFrame() {
    const { clientX: x, clientY: y } = pointer;
    const across = edgeSpeed(x, x - down.clientX, left, right);
    const along = handle === 'link' ? edgeSpeed(y, y - down.clientY, top, bottom) : 0;
    if ((across || along) && editor.edit.get()?.kind !== 'refused') scroller.scrollBy(across, along);
    show();
    nextFrame = requestAnimationFrame(onFrame);
  }
  let nextFrame = requestAnimationFrame(onFrame);

  function stop() {
    cancelAnimationFrame(nextFrame);
    scroller.style.cursor = '';
  }

  return {
    follow: (event: PointerEvent) => void (pointer = event),
    drop() {
      show();
      stop();
      void editor.save();
    },
    cancel() {
      stop();
      editor.cancel();
    },
  };
}
