import { setTimeout } from 'node:timers/promises';
import type { Browser } from '@playwright/test';
import type { Server } from '../harness/server';
import { OWNER } from './Caller';
import { report } from './report';

/** Lighthouse's phone: 1.6 Mbit/s, 150 ms away, and a processor four times slower. */
export async function visitOnSlowPhone(browser: Browser, server: Server) {
  const context = await browser.newContext({
    baseURL: server.url,
    viewport: { width: 390, height: 844 },
    isMobile: true,
  });
  await context.request.post('/api/auth/login', { data: OWNER });
  const page = await context.newPage();
  const tools = await context.newCDPSession(page);
  await tools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await tools.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 150,
    downloadThroughput: 200_000,
    uploadThroughput: 94_000,
  });
  for (const visit of ['First visit', 'Second visit']) {
    await page.goto('/', { waitUntil: 'commit' });
    const shownAt = await page.waitForFunction(
      () => /finished on|move.in on/i.test(document.querySelector('main')?.textContent ?? '') && performance.now(),
    );
    report(`${visit} on a slow phone`, Number(await shownAt.jsonValue()));
    await setTimeout(10_000);
    await page.goto('about:blank');
  }
  await context.close();
}
