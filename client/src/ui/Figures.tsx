import styles from './Figures.module.css';

export interface Figure {
  label: string;
  value: string;
  /** The colour of its part in a `ShareBar`, for which the figures then are the legend. */
  color?: string;
  isAlarming?: boolean;
}

/** A few named amounts side by side. */
export function Figures({ figures }: { figures: Figure[] }) {
  return (
    <div className={styles.frame}>
      <dl className={styles.figures}>
        {figures.map(({ label, value, color, isAlarming }) => (
          <div key={label}>
            <dt>
              {color && <i style={{ background: color }} />}
              {label}
            </dt>
            <dd className={isAlarming ? styles.alarming : undefined}>{value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

interface ShareBarProps {
  /** What the parts are measured against. Where they pass it, it is marked. */
  whole: number;
  /** Each starts at zero and includes those before it, as what is billed includes what is paid. */
  parts: { amount: number; color: string }[];
}

/** A picture of figures that stand beside it in words. */
export function ShareBar({ whole, parts }: ShareBarProps) {
  const longest = Math.max(whole, ...parts.map(({ amount }) => amount));
  const share = (amount: number) => `${longest > 0 ? (100 * Math.max(0, amount)) / longest : 0}%`;
  return (
    <div className={styles.bar} aria-hidden>
      {[...parts].reverse().map(({ amount, color }) => (
        <i key={color} style={{ width: share(amount), background: color }} />
      ))}
      {whole > 0 && longest > whole && <i className={styles.beyond} style={{ left: share(whole) }} />}
    </div>
  );
}
