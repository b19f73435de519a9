import { createStore, tabStorage } from '@/lib';
import { checkServer } from './config';

const RELOADED_AT = 'reloadedAt';
const LOOP_WINDOW_MS = 30_000;

export const isReloading = createStore(false);

/**
 * An upgrade replaces the hashed files that an open tab still expects, and only a reload learns their new names.
 * Without a connection the file is merely out of reach, and reloading would trade the page for the browser's error.
 */
export async function reloadAfterUpgrade(): Promise<void> {
  const justReloaded = Date.now() - Number(tabStorage.get(RELOADED_AT)) < LOOP_WINDOW_MS;
  if (justReloaded || isReloading.get()) return;
  isReloading.set(true);
  try {
    await checkServer();
  } catch {
    isReloading.set(false);
    return;
  }
  tabStorage.set(RELOADED_AT, String(Date.now()));
  // A tab that cannot remember having reloaded might do so for ever.
  if (tabStorage.get(RELOADED_AT)) location.reload();
  else isReloading.set(false);
}
