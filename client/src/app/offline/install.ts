import { noop, type QueryClient } from '@tanstack/react-query';
import { matchRoutes, type DataRouter } from 'react-router';
import { authQuery, isContractor } from '@/features/account';
import { vendorQuery } from '@/features/contacts';
import { areasQuery, labelsQuery, vendorsQuery } from '@/features/project';
import { timelineQuery } from '@/features/workitems';
import { serverReachable } from '@/lib';
import { routes } from '../routes';
import { followUpgrades } from '../upgrade';

const HOUR_MS = 3_600_000;
const PAGES_FOR_THE_SITE = ['/site', '/site/defects', '/schedule', '/contacts'];

/** Puts on the device what a day without signal needs: the program, the schedule and the contacts. */
export async function install(queryClient: QueryClient, router: DataRouter): Promise<void> {
  let stockedAt = 0;

  function stockUp() {
    const user = queryClient.getQueryData(authQuery.queryKey)?.user;
    // A contractor may ask for none of it, and their one page keeps what it shows.
    if (!user || isContractor(user)) stockedAt = 0;
    else if (serverReachable.get() && !document.hidden && Date.now() - stockedAt > HOUR_MS) {
      stockedAt = Date.now();
      fetchEssentials(queryClient).catch(() => (stockedAt = 0));
    }
  }

  if ('serviceWorker' in navigator) await startWorker(router);
  else loadPages();
  // Asks that waiting entries be spared when space runs short. In a mere tab, some browsers would put that to the user.
  if (isSecureContext && matchMedia('(display-mode: standalone)').matches) void navigator.storage.persist();

  stockUp();
  router.subscribe(stockUp);
  serverReachable.subscribe(stockUp);
  document.addEventListener('visibilitychange', stockUp);
}

/** Resolves once the program is on the device. */
async function startWorker(router: DataRouter) {
  // Registering again takes up a download that lost its signal. An installed application may stay open for weeks.
  const renew = () =>
    void navigator.serviceWorker
      .register('/sw.js')
      .then((registration) => registration.update())
      .catch(noop);
  let wasReachable = serverReachable.get();
  serverReachable.subscribe(() => {
    if (serverReachable.get() && !wasReachable) renew();
    wasReachable = serverReachable.get();
  });
  document.addEventListener('visibilitychange', () => document.hidden || renew());
  followUpgrades(router);
  renew();
  await navigator.serviceWorker.ready;
}

/** Over plain HTTP there is no worker, but a tab that has loaded these pages can still show them. */
function loadPages() {
  for (const { route } of PAGES_FOR_THE_SITE.flatMap((path) => matchRoutes(routes, path) ?? [])) {
    if (typeof route.lazy === 'function') route.lazy().catch(noop);
  }
}

/** One request at a time, to leave a weak signal to what the user is doing. */
async function fetchEssentials(queryClient: QueryClient) {
  await queryClient.query(timelineQuery);
  await queryClient.query(areasQuery);
  await queryClient.query(labelsQuery('trades'));
  for (const { id } of await queryClient.query(vendorsQuery)) await queryClient.query(vendorQuery(id));
}
