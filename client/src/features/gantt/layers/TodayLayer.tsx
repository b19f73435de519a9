import type { Day } from '@/lib/days';
import type { Box, Layout } from '../model/layout';
import styles from './layers.module.css';

export function TodayLayer({ layout, area, today }: { layout: Layout; area: Box; today: Day }) {
  return <path className={styles.today} d={`M${layout.scale.x(today + 0.5)},${area.top}V${area.bottom}`} />;
}
