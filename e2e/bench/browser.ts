import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, BrowserContextOptions, Page } from '@playwright/test';
import type { Server } from '../harness/server';
import { OWNER } from './Caller';
import { report } from './report';

/** Lighthouse's phone: 1.6 Mbit/s, 150 ms away, and a processor four times slower. */
const LINE = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 94_000 };
const SLOWDOWN = 4;
const PHONES = 3;
const DRAG_MS = 5_000;

export async function measureInBrowser(browser: Browser, server: Server) {
  async function onDevice<T>(device: BrowserContextOptions, use: (page: Page) => Promise<T>) {
    const context = await browser.newContext({ ...device, baseURL: server.url, serviceWorkers: 'allow' });
    await context.request.post('/api/auth/login', { data: OWNER });
    return use(await context.newPage()).finally(() => context.close());
  }

  const phone = { viewport: { width: 390, height: 844 }, isMobile: true };
  const phones: Awaited<ReturnType<typeof visitTwice>>[] = [];
  while (phones.length < PHONES) phones.push(await onDevice(phone, visitTwice));
  for (const visit of ['first', 'second'] as const) {
    const visits = phones.map((each) => each[visit]);
    report(`Slow phone, ${visit} visit: answers shown`, middleOf(visits.map(({ shown }) => shown)));
    report(`Slow phone, ${visit} visit: tap answered`, middleOf(visits.map(({ tapped }) => tapped)));
  }
  report('Drag a bar', await onDevice({ viewport: { width: 1440, height: 900 } }, dragFirstBar), 'frames/s');
}

const middleOf = (times: number[]) => times.sort((one, other) => one - other)[Math.floor(times.length / 2)] ?? NaN;

async function visitTwice(page: Page) {
  const tools = await page.context().newCDPSession(page);
  await tools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  await tools.send('Network.emulateNetworkConditions', LINE);
  await page.addInitScript(watchOverview);
  async function visit() {
    await page.goto('/', { waitUntil: 'commit' });
    return page.evaluate(() => window.usableAt);
  }

  const installing = page.context().waitForEvent('serviceworker', { timeout: 60_000 });
  const first = await visit();
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => true));
  // Chromium does not slow the worker's requests, of which one is left: the page itself.
  await (
    await installing
  ).evaluate((latency) => {
    const { fetch } = globalThis;
    globalThis.fetch = (request) => new Promise((resolve) => setTimeout(() => resolve(fetch(request)), latency));
  }, LINE.latency);
  await page.goto('about:blank');
  return { first, second: await visit() };
}

declare global {
  interface Window {
    usableAt: Promise<{ shown: number; tapped: number }>;
  }
}

/**
 * Runs in the page. Notes when both answers are painted, and when the page has answered a tap on "Schedule" that was
 * made straight afterwards.
 */
function watchOverview() {
  const until = (isSo: () => boolean) =>
    new Promise<void>((resolve) => {
      const observer = new MutationObserver(() => {
        if (!isSo()) return;
        observer.disconnect();
        resolve();
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true });
    });
  const text = () => document.querySelector('main')?.textContent ?? '';

  window.usableAt = (async () => {
    await until(() => text().includes('finished on') && text().includes('€'));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const shown = performance.now();
    const isOnItsWay = until(() => !!document.querySelector('main[aria-busy=true]') || location.pathname !== '/');
    document.querySelector<HTMLElement>('nav a[href="/schedule"]')?.click();
    await isOnItsWay;
    return { shown, tapped: performance.now() };
  })();
}

/** To and fro, a day or so in each frame. All other work follows this bar, so each preview moves the whole plan. */
async function dragFirstBar(page: Page) {
  await page.goto('/schedule?view=chart');
  await page.locator('[data-bar]').first().hover();
  const bar = await page.locator('[data-bar]').first().boundingBox();
  if (!bar) throw new Error('The chart shows no bar');
  const [x, y] = [bar.x + bar.width / 2, bar.y + bar.height / 2];
  await page.mouse.down();
  await page.mouse.move(x + 50, y, { steps: 4 });
  await page.locator('[data-ghost]').first().waitFor();

  const counting = page.evaluate(async (milliseconds) => {
    let frames = 0;
    for (const end = performance.now() + milliseconds; performance.now() < end; frames++) {
      await new Promise(requestAnimationFrame);
    }
    return frames;
  }, DRAG_MS);
  // A hand does not wait for the browser.
  const moves: Promise<void>[] = [];
  for (const start = Date.now(); Date.now() - start < DRAG_MS;) {
    moves.push(page.mouse.move(x + 250 - 200 * Math.cos((Date.now() - start) / 300), y));
    await sleep(16);
  }
  const [frames] = await Promise.all([counting, ...moves]);
  await page.keyboard.press('Escape');
  return frames / (DRAG_MS / 1000);
}
