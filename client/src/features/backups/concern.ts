import type { BackupStatus } from '@cornerstone/contracts';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

/** What is wrong with the backups, if anything. A schedule may be monthly, so it earns more patience than none. */
export function concernOf(
  { configured, failure, lastSuccessAt, nextAt, running }: BackupStatus,
  now: number,
): 'unconfigured' | 'failed' | 'none' | 'overdue' | null {
  if (!configured) return 'unconfigured';
  if (failure) return 'failed';
  if (!lastSuccessAt) return 'none';
  const isOld = now - Date.parse(lastSuccessAt) > (nextAt ? 32 : 7) * DAY_MS;
  const isMissed = nextAt !== null && !running && now - Date.parse(nextAt) > HOUR_MS;
  return isOld || isMissed ? 'overdue' : null;
}
