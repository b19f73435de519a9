import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, goTo, test } from '../harness';

const TEXT = 'Pipes laid in the cellar, seen without a signal';
const PICTURE = join(import.meta.dirname, '../../client/public/icons/icon-512.png');

test.use({
  installation: 'own demo',
  serviceWorkers: 'allow',
  viewport: { width: 390, height: 844 },
  isMobile: true,
  hasTouch: true,
  // The conflict is what the slower of two tabs is told.
  expectedErrors: /ERR_INTERNET_DISCONNECTED|ERR_FAILED|ERR_CONNECTION_RESET|status of 409/,
});

/** The last-seen answers on the device, as text by their keys. */
const keptOn = (page: Page) =>
  page.evaluate(async () => {
    const resultOf = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const store = (await resultOf(indexedDB.open('lastSeen'))).transaction('answers').objectStore('answers');
    return JSON.stringify(await Promise.all([resultOf(store.getAllKeys()), resultOf(store.getAll())]));
  });

test('an entry written without a signal arrives exactly once, with its photo @once', async ({ page, context }) => {
  const waiting = page.getByRole('list', { name: 'Not sent yet' });

  await test.step('open the application once, with a signal', async () => {
    await page.goto('/');
    // These are fetched last, once the program itself is on the device.
    await expect.poll(() => keptOn(page), { timeout: 60_000 }).toContain('outstandingBalance');
    expect(await keptOn(page)).not.toMatch(/(Amount|Balance|Cost)":-?[1-9]/);
  });

  await test.step('find the schedule and the contacts without one', async () => {
    await context.setOffline(true);
    await page.goto('/schedule');
    await expect(page.getByText(/^No connection\. Showing data from/)).toBeVisible();
    await expect(page.getByRole('link', { name: /^Electrical first fix/ })).toBeVisible();
    await goTo(page, 'Contacts');
    await expect(page.locator('a[href^="tel:"]').first()).toBeVisible();
  });

  await test.step('write an entry, which survives a reload', async () => {
    await page.goto('/site?dialog=entry');
    await page.getByLabel('What happened?').fill(TEXT);
    await page.locator('input[type=file][multiple]').setInputFiles(PICTURE);
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('dialog')).toBeHidden();
    await page.reload();
    await expect(waiting).toContainText('Waiting for a signal');
    await expect(waiting).toContainText(TEXT);
    await expect(waiting.getByRole('img', { name: 'icon-512.png' })).toHaveJSProperty('naturalWidth', 512);
    await expectAccessible(page);
  });

  await test.step('get the signal back, in two tabs, and lose the first answer', async () => {
    const other = await context.newPage();
    await other.goto('/site');
    await expect(other.getByRole('button', { name: '1 entry waiting' })).toBeVisible();
    const statuses: number[] = [];
    await context.route(
      '/api/diary-entries',
      async (route) => {
        statuses.push((await route.fetch()).status());
        await route.abort('connectionreset');
      },
      { times: 1 },
    );
    await context.setOffline(false);
    await expect(waiting).toBeHidden({ timeout: 30_000 });
    await expect(other.getByRole('button', { name: '1 entry waiting' })).toBeHidden();
    await other.close();

    expect(statuses).toHaveLength(1);
    await expect(page.getByText(TEXT)).toHaveCount(1);
    const found = await page.request.get('/api/diary-entries', { params: { q: TEXT } });
    expect(await found.json()).toMatchObject({ items: [{ body: TEXT, photoCount: 1 }] });
  });

  await test.step('leave nothing behind on signing out', async () => {
    await page.goto('/settings/account');
    await page.getByRole('button', { name: 'Sign out' }).click();
    await expect.poll(() => keptOn(page)).toBe('[[],[]]');
  });
});
