import { useEffect, useId, useRef, useState, type KeyboardEvent, type MouseEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { clamp, drawShapes, sizeWithin } from './draw';
import styles from './markup.module.css';
import type { Point, Shape, Tool } from './shapes';

const PREVIEW_SIDE = 1600;
const SHORTEST_DRAG = 0.02;
const KEY_STEP = 0.025;
const DIRECTIONS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

interface Props {
  image: HTMLImageElement;
  shapes: Shape[];
  tool: Tool;
  onShape: (shape: Shape) => void;
  onText: (at: Point) => void;
}

/** A sheet over the picture. A shape is dragged open, or set by its two ends with two taps or the keyboard. */
export function Sketch({ image, shapes, tool, onShape, onText }: Props) {
  const { t } = useTranslation('gallery');
  const hintId = useId();
  const ref = useRef<HTMLCanvasElement>(null);
  const [cursor, setCursor] = useState<Point>({ x: 0.5, y: 0.5 });
  const [from, setFrom] = useState<Point>();

  useEffect(() => {
    const pen = ref.current?.getContext('2d');
    if (!pen) return;
    pen.clearRect(0, 0, pen.canvas.width, pen.canvas.height);
    drawShapes(pen, from && tool !== 'text' ? [...shapes, { kind: tool, from, to: cursor }] : shapes);
  }, [shapes, tool, from, cursor]);

  function begin(at: Point) {
    setCursor(at);
    if (tool !== 'text') setFrom(from ?? at);
  }

  function end(at: Point) {
    if (tool === 'text') onText(at);
    else if (from && Math.hypot(at.x - from.x, at.y - from.y) >= SHORTEST_DRAG) {
      onShape({ kind: tool, from, to: at });
      setFrom(undefined);
    }
  }

  function handleKey(event: KeyboardEvent) {
    const direction = DIRECTIONS[event.key];
    if (direction) setCursor(inside(cursor.x + direction.x * KEY_STEP, cursor.y + direction.y * KEY_STEP));
    else if (event.key !== 'Enter' && event.key !== ' ') return;
    else if (from || tool === 'text') end(cursor);
    else begin(cursor);
    event.preventDefault();
  }

  return (
    <>
      <canvas
        ref={ref}
        {...sizeWithin(image, PREVIEW_SIDE)}
        role="application"
        tabIndex={0}
        aria-label={t('markup.sheet')}
        aria-describedby={hintId}
        onKeyDown={handleKey}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          if (event.isPrimary) begin(pointOf(event));
        }}
        onPointerMove={(event) => event.isPrimary && from && setCursor(pointOf(event))}
        onPointerUp={(event) => event.isPrimary && tool !== 'text' && end(pointOf(event))}
        // Were the text's dialog opened any earlier, the same tap would land on it.
        onClick={(event) => tool === 'text' && end(pointOf(event))}
      />
      <i className={styles.cursor} style={{ left: `${cursor.x * 100}%`, top: `${cursor.y * 100}%` }} />
      <p id={hintId} className={styles.keyHint}>
        {t('markup.keys')}
      </p>
    </>
  );
}

const inside = (x: number, y: number): Point => ({ x: clamp(x, 0, 1), y: clamp(y, 0, 1) });

function pointOf({ currentTarget, clientX, clientY }: MouseEvent): Point {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return inside((clientX - left) / width, (clientY - top) / height);
}
