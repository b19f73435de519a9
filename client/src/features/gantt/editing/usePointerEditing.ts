import { useEffect, useEffectEvent, useRef, useState, type RefObject } from 'react';
import { startDrag, type Handle } from './drag';
import { asWork, workAt, type Surface } from './surface';

/** Up to this many pixels, a press is a click with an unsteady hand. */
const SLOP = { mouse: 5, touch: 10 };
const HOLD_MS = 350;
const HANDLES: Handle[] = ['move', 'start', 'end', 'link'];

/**
 * A mouse drags a bar at once. A finger scrolls, unless it first rests on a bar: that picks the bar, which can then be
 * dragged and keeps large handles until the next tap. Returns the picked row.
 */
export function usePointerEditing(scroller: RefObject<HTMLElement | null>, surface: Surface) {
  const [pickedId, setPickedId] = useState<string>();
  const ownsTouch = useRef(false);
  const press = useRef<{ abandon: () => void }>(undefined);

  const onPointerDown = useEffectEvent((down: PointerEvent, element: HTMLElement) => {
    // A second finger means a pinch.
    press.current?.abandon();
    const row = workAt(down, surface.model);
    if (!row || !down.isPrimary || down.button !== 0 || surface.editor.isSaving()) return;

    const handle = handleAt(down);
    const isMouse = down.pointerType === 'mouse';
    const listening = new AbortController();
    const { signal } = listening;
    let drag: ReturnType<typeof startDrag> | undefined;
    let isClick = true;
    let isCancelled = false;

    ownsTouch.current = !isMouse && handle !== undefined;
    const hold = isMouse || handle ? undefined : setTimeout(pick, HOLD_MS, row.id);
    function pick(id: string) {
      setPickedId(id);
      ownsTouch.current = true;
      isClick = false;
    }

    function end() {
      clearTimeout(hold);
      listening.abort();
      ownsTouch.current = false;
      press.current = undefined;
    }
    function abandon() {
      drag?.cancel();
      end();
    }
    press.current = { abandon };

    const onMove = (event: PointerEvent) => {
      const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
      if (!drag && !isCancelled && distance > SLOP[isMouse ? 'mouse' : 'touch']) {
        if (!isMouse && !ownsTouch.current) {
          end();
          return;
        }
        isClick = false;
        element.setPointerCapture(event.pointerId);
        drag = startDrag(surface, element, row, handle ?? 'move', down);
      }
      drag?.follow(event);
    };
    function onUp() {
      drag?.drop();
      if (!isClick) swallowClick(element);
      end();
    }
    function onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'Escape' || !drag) return;
      event.stopPropagation();
      drag.cancel();
      [drag, isCancelled] = [undefined, true];
    }
    addEventListener('pointermove', onMove, { signal });
    addEventListener('pointerup', onUp, { signal });
    addEventListener('pointercancel', abandon, { signal });
    addEventListener('keydown', onKeyDown, { signal, capture: true });
    addEventListener('contextmenu', (event) => (isMouse ? abandon() : event.preventDefault()), { signal });
  });

  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const listening = new AbortController();
    const { signal } = listening;
    element.addEventListener('pointerdown', (event) => onPointerDown(event, element), { signal });
    element.addEventListener('click', () => setPickedId(undefined), { signal });
    // CSS touch-action is read when the finger lands, too early for a hold. Safari wants this listener there by then.
    const keepStill = (event: TouchEvent) => ownsTouch.current && event.cancelable && event.preventDefault();
    element.addEventListener('touchmove', keepStill, { signal, passive: false });
    return () => {
      listening.abort();
      press.current?.abandon();
    };
  }, [scroller]);

  return asWork(surface.model.rowsById.get(pickedId ?? ''));
}

function handleAt({ target }: Event): Handle | undefined {
  const name = target instanceof Element && target.closest('[data-handle]')?.getAttribute('data-handle');
  return HANDLES.find((handle) => handle === name);
}

/** The click that ends a drag must not open the panel. A finger's drag ends without one, hence the time limit. */
function swallowClick(element: HTMLElement) {
  const options = { capture: true, once: true, signal: AbortSignal.timeout(100) };
  element.addEventListener('click', (event) => event.stopImmediatePropagation(), options);
}
