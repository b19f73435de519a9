import { useEffect, useRef, type PointerEvent } from 'react';
import { drawInk, SHEET, type Ink, type Stroke } from './ink';
import styles from './signing.module.css';

interface Props {
  label: string;
  ink: Ink;
  onDraw: (change: (strokes: Stroke[]) => Stroke[]) => void;
}

export function SignaturePad({ label, ink, onDraw }: Props) {
  const ref = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (ref.current) drawInk(ref.current, ink);
  }, [ink]);

  function start(event: PointerEvent) {
    if (!event.isPrimary || typeof ink === 'string') return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const point = pointOf(event);
    // Twice, so that a tap leaves a dot.
    onDraw((strokes) => [...strokes, [point, point]]);
  }

  function extend(event: PointerEvent) {
    if (!event.isPrimary || typeof ink === 'string' || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const point = pointOf(event);
    onDraw((strokes) => [...strokes.slice(0, -1), [...(strokes.at(-1) ?? []), point]]);
  }

  return (
    <canvas
      ref={ref}
      {...SHEET}
      role="img"
      aria-label={label}
      className={styles.pad}
      onPointerDown={start}
      onPointerMove={extend}
    />
  );
}

function pointOf({ currentTarget, clientX, clientY }: PointerEvent) {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return { x: ((clientX - left) / width) * SHEET.width, y: ((clientY - top) / height) * SHEET.height };
}
