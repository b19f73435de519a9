import type { Break } from '../model/daysOff';
import type { Box, Layout } from '../model/layout';
import styles from './layers.module.css';

interface Props {
  layout: Layout;
  area: Box;
  breaks: Break[];
}

export function DaysOffLayer({ layout: { scale }, area, breaks }: Props) {
  const bands = (isNamed: boolean) =>
    breaks
      .filter(({ name }) => (name !== '') === isNamed)
      .map(({ start, end }) => `M${scale.x(start)},${area.top}H${scale.x(end)}V${area.bottom}H${scale.x(start)}Z`)
      .join('');
  return (
    <>
      <path className={styles.weekend} d={bands(false)} />
      <path className={styles.holiday} d={bands(true)} />
    </>
  );
}

/** The height of a line of text: a narrower band cannot hold its name. */
const MIN_NAMED_WIDTH = 11;

/** HTML, since only that can stay at the foot of the view, which bars that run down and to the right mostly leave free. */
export function DayOffNames({ layout: { scale }, breaks }: Omit<Props, 'area'>) {
  return (
    <div className={styles.dayOffNames} aria-hidden>
      {breaks.map(({ start, end, name }) => {
        const [left, width] = [scale.x(start), scale.x(end) - scale.x(start)];
        if (!name || width < MIN_NAMED_WIDTH) return null;
        return (
          <span key={start} style={{ left, width, lineHeight: `${Math.min(width, 32)}px` }}>
            {name}
          </span>
        );
      })}
    </div>
  );
}
