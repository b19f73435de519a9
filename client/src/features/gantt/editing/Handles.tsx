import { ArrowLeftToLine, ArrowRightToLine, Link2 } from 'lucide-react';
import type { Box } from '../model/layout';
import type { WorkRow } from '../model/rows';
import styles from './editing.module.css';
import { rectOf } from './rectOf';
import { fixedBy } from './wish';

const FINGER = 44;
const ICON = 16;

interface Props {
  row: WorkRow;
  box: Box;
}

/** The edges reach only a little into the bar, so that a short one still has a middle. */
export function MouseHandles({ row, box: { left, top, right, bottom }, onClick }: Props & { onClick: () => void }) {
  const inside = Math.min(7, (right - left) / 4);
  const middle = (top + bottom) / 2;
  const area = { y: top - 4, height: bottom - top + 8, fill: 'transparent' };
  const edge = (grip: 'start' | 'end', x: number, markX: number) =>
    !fixedBy(row.item, grip) && (
      <g data-handle={grip}>
        <rect x={x} width={inside + 4} {...area} />
        {right - left > 20 && <path className={styles.edge} d={`M${markX},${middle - 4}v8`} />}
      </g>
    );

  return (
    <g data-bar={row.id} className={styles.handles} onClick={onClick}>
      {edge('start', left - 4, left + 5)}
      {edge('end', right - inside, right - 5)}
      <g data-handle="link">
        <rect x={right + 4} width={14} {...area} />
        <circle className={styles.knob} cx={right + 8} cy={middle} r={4} />
      </g>
    </g>
  );
}

/** Side by side, each large enough for a finger, however short the bar is. */
export function TouchHandles({ row, box }: Props) {
  const spare = Math.max(FINGER - (box.right - box.left), 0) / 2;
  const [left, right] = [box.left - spare, box.right + spare];
  const middle = (box.top + box.bottom) / 2;
  const area = { y: middle - FINGER / 2, height: FINGER, fill: 'transparent' };
  const hasEnd = !fixedBy(row.item, 'end');
  const knobs = [
    { handle: 'start', Icon: ArrowLeftToLine, x: left - FINGER, isShown: !fixedBy(row.item, 'start') },
    { handle: 'end', Icon: ArrowRightToLine, x: right, isShown: hasEnd },
    { handle: 'link', Icon: Link2, x: hasEnd ? right + FINGER : right, isShown: true },
  ].filter(({ isShown }) => isShown);

  return (
    <g data-bar={row.id} className={styles.handles}>
      <rect className={styles.outline} {...rectOf(box, 2)} />
      <rect data-handle="move" x={left} width={right - left} {...area} />
      {knobs.map(({ handle, Icon, x }) => (
        <g key={handle} data-handle={handle}>
          <rect x={x} width={FINGER} {...area} />
          <circle className={styles.knob} cx={x + FINGER / 2} cy={middle} r={15} />
          <Icon x={x + (FINGER - ICON) / 2} y={middle - ICON / 2} size={ICON} />
        </g>
      ))}
    </g>
  );
}
