// The service worker, which lets the application open without a signal. It holds the program's files and no data.
import { matchPrecache, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';

declare const self: ServiceWorkerGlobalScope;
/** Filled in by `serviceWorker.ts`. */
declare const FILES: PrecacheEntry[];

const PATIENCE_MS = 2_000;
const SERVERS_OWN = /^\/(api\/|dav(\/|$)|\.well-known\/|assets\/|q\/)/;

/** The server's page comes first, so that a reload brings an upgrade. The stored one steps in if it is slow or fails. */
async function page({ request }: { request: Request }): Promise<Response> {
  const fresh = fetch(request);
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([fresh.catch(() => undefined), tooLate]);
  return answer && answer.status < 500 ? answer : ((await matchPrecache('/index.html')) ?? fresh);
}

registerRoute(new NavigationRoute(page, { denylist: [SERVERS_OWN] }));
precacheAndRoute(FILES);

// A new release takes over at once. Tabs of the old one notice, and reload: see src/app/upgrade.ts.
self.addEventListener('install', () => void self.skipWaiting());
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
