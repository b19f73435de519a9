import clsx from 'clsx';
import type { ReactNode } from 'react';
import styles from './Chart.module.css';

/** For a Recharts axis that shows only its labels. */
export const BARE_AXIS = { axisLine: false, tickLine: false, tick: { fill: 'var(--color-text-muted)' } };

interface Props {
  /** What the picture says, for those who cannot see it. */
  label: string;
  /** Gives it its height. */
  className: string | undefined;
  children: ReactNode;
}

/** Holds a Recharts chart. It does not import the library, so a page can show it while that loads. */
export const ChartFrame = ({ label, className, children }: Props) => (
  <div role="img" aria-label={label} className={clsx(styles.chart, className)}>
    {children}
  </div>
);

export const ChartTooltip = ({ children }: { children: ReactNode }) => <p className={styles.tooltip}>{children}</p>;
