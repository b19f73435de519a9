import { fileURLToPath } from 'node:url';
import { expect, test } from '../harness';

const image = (name: string) => fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url));

test('the schedule', async ({ page }) => {
  await page.goto('/schedule');
  await expect(page.getByRole('button', { name: /^Electrical first fix,/ })).toBeInViewport();
  await page.screenshot({ path: image('schedule') });
});
