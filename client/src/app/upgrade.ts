import { noop } from '@tanstack/react-query';
import type { DataRouter } from 'react-router';
import { createStore, tabStorage } from '@/lib';
import { checkServer } from './config';

const RELOADED_AT = 'reloadedAt';
const LOOP_WINDOW_MS = 30_000;

export const isReloading = createStore(false);

/** The service worker holds a newer release than this tab runs, and can load it without a connection. */
let isOutdated = false;

const storedPage = async () => (await fetch('/index.html')).text();

/**
 * An upgrade replaces the hashed files that an open tab still expects, and only a reload learns their new names.
 * Without a connection the file is merely out of reach, and reloading would trade the page for the browser's error.
 */
export async function reloadAfterUpgrade(): Promise<void> {
  const justReloaded = Date.now() - Number(tabStorage.get(RELOADED_AT)) < LOOP_WINDOW_MS;
  if (justReloaded || isReloading.get()) return;
  isReloading.set(true);
  try {
    await (isOutdated ? storedPage() : checkServer());
  } catch {
    isReloading.set(false);
    return;
  }
  tabStorage.set(RELOADED_AT, String(Date.now()));
  // A tab that cannot remember having reloaded might do so for ever.
  if (tabStorage.get(RELOADED_AT)) location.reload();
  else isReloading.set(false);
}

/** Once the service worker has fetched a new release, reloads on the way to another section, when no form is open. */
export function followUpgrades(router: DataRouter): void {
  const running = document.querySelector('script[type=module]:not([async])')?.getAttribute('src') ?? '';
  async function compare() {
    isOutdated = !(await storedPage()).includes(running);
  }
  navigator.serviceWorker.addEventListener('controllerchange', () => void compare().catch(noop));

  const sectionOf = ({ location }: DataRouter['state']) => location.pathname.split('/')[1];
  let section = sectionOf(router.state);
  router.subscribe((state) => {
    if (isOutdated && sectionOf(state) !== section) void reloadAfterUpgrade();
    section = sectionOf(state);
  });
}
