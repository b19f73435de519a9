import type { Locator } from '@playwright/test';
import { expect, goTo, loaded, test } from '../harness';

test.use({ viewport: { width: 1200, height: 600 } });

test('Back returns to the same place, and the wheel changes no amount @once', async ({ page }) => {
  async function scrollOver(target: Locator, pixels: number) {
    await target.hover();
    await page.mouse.wheel(0, pixels);
  }
  async function leaveAndReturn(landmark: Locator) {
    await expect(landmark).toBeInViewport();
    const [address, place] = [page.url(), await settledPlaceOf(landmark)];
    await goTo(page, 'Contacts');
    await expect(page.getByRole('link', { name: /Brunner Plumbing/ }).first()).toBeVisible();
    await page.goBack();
    await expect(page).toHaveURL(address);
    await expect.poll(() => landmark.boundingBox()).toEqual(place);
  }
  const main = page.getByRole('main');

  await test.step('a chart at its zoom', async () => {
    await page.goto('/schedule?view=chart&zoom=months');
    const bar = page.getByRole('button', { name: /^Soil report,/ });
    await scrollOver(page.getByRole('button', { name: /^Electrical first fix,/ }), -5000);
    await expect(bar).toBeAttached();
    await bar.scrollIntoViewIfNeeded();
    await leaveAndReturn(bar);
  });

  await test.step('a sorted list', async () => {
    await page.goto('/schedule?view=list');
    await main.getByRole('columnheader').getByRole('button').first().click();
    await loaded(page);
    await scrollOver(main.getByRole('link', { name: 'Open Acceptance with the architect' }), 5000);
    await leaveAndReturn(main.getByRole('link', { name: /^Open Windows/ }).first());
  });

  await test.step('the diary', async () => {
    await page.goto('/site');
    const entry = main.getByRole('link', { name: 'The digger is here' });
    await entry.scrollIntoViewIfNeeded();
    await leaveAndReturn(entry);
  });

  await test.step('an amount under the wheel', async () => {
    await page.goto('/budget?dialog=cost');
    const amount = page.getByRole('dialog').getByLabel(/^Amount/);
    await amount.fill('1250');
    await scrollOver(amount, -300);
    await amount.blur();
    await expect(amount).toHaveValue('€1,250.00');
  });
});

/** Where it stands once scrolling has ended. */
async function settledPlaceOf(element: Locator) {
  await element.hover({ trial: true });
  return element.boundingBox();
}
