import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { expect, loaded, test, visit } from '../harness';

test.use({ installation: 'own demo', variables: { BACKUP_DIR: 'backups' } });

async function capture(page: Page, name: string) {
  await loaded(page);
  await page.evaluate(() => document.fonts.ready);
  await page.screenshot({ path: fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url)) });
}

test('at a desk', async ({ page }) => {
  // Without a backup, the overview would show a warning.
  await page.request.post('/api/backups', { failOnStatusCode: true });
  await visit(page, '/');
  await expect(page.getByText(/^Four times in five/)).toBeVisible();
  await expect(page.getByRole('button', { name: /^Show \d+ more$/ })).toBeVisible();
  await capture(page, 'overview');

  await visit(page, '/schedule');
  await expect(page.getByRole('button', { name: /^Electrical first fix,/ })).toBeInViewport();
  await capture(page, 'schedule');

  await visit(page, '/budget');
  await expect(page.getByText(/^The money/).first()).toBeVisible();
  await capture(page, 'budget');
});

test.describe(() => {
  test.use({ viewport: { width: 390, height: 844 }, deviceScaleFactor: 1.5, isMobile: true, hasTouch: true });

  test('on a phone', async ({ page }) => {
    await visit(page, '/site');
    await expect(page.getByRole('main').locator('img').first()).toBeVisible();
    await page.waitForFunction(() =>
      [...document.images].every((image) => image.complete || image.getBoundingClientRect().top > innerHeight),
    );
    await capture(page, 'diary');
  });
});
