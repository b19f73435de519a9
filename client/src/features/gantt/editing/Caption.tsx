import { useLayoutEffect, useRef, type RefObject } from 'react';
import styles from './editing.module.css';
import type { Words } from './useWording';

const MARGIN = 8;

interface Props {
  words: Words;
  anchor: RefObject<Element | null>;
  /** The room left below it, in pixels. */
  gap: number;
}

/** Stands above what is being changed, since the work that follows lies below. */
export function Caption({ words: { headline, effect, warning, keys }, anchor, gap }: Props) {
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!ref.current || !anchor.current) return;
    const { left, top } = anchor.current.getBoundingClientRect();
    const { offsetWidth, offsetHeight, style } = ref.current;
    const x = Math.min(left - offsetWidth / 2, document.documentElement.clientWidth - offsetWidth - MARGIN);
    style.translate = `${Math.round(Math.max(x, MARGIN))}px ${Math.round(Math.max(top - gap - offsetHeight, MARGIN))}px`;
  });

  return (
    <div ref={ref} className={styles.caption} aria-hidden>
      <strong>{headline}</strong>
      {warning && <p className={styles.warning}>{warning}</p>}
      {effect && <p>{effect}</p>}
      {keys && <p className={styles.keys}>{keys}</p>}
    </div>
  );
}
