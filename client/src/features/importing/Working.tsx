import styles from './importing.module.css';

/** Without a share, it only shows that work goes on. */
export function Working({ label, share }: { label: string; share?: number }) {
  return (
    <label className={styles.working}>
      <span role="status">{label}</span>
      <progress value={share} />
    </label>
  );
}
