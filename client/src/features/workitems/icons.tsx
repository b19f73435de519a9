import { Circle, CircleCheck, Contrast, Flame } from 'lucide-react';
import styles from './icons.module.css';
import type { Status } from './status';

const ICONS = { not_started: Circle, in_progress: Contrast, completed: CircleCheck };

export function StatusIcon({ status }: { status: Status }) {
  const Icon = ICONS[status];
  return <Icon className={styles.status} data-status={status} aria-hidden />;
}

export const CriticalIcon = () => <Flame className={styles.critical} aria-hidden />;
