import { expect, expectAccessible, test } from '../harness';

/** Each page, with a text that shows only once the demo house has arrived on it. */
const PAGES = [
  { path: '/', shows: 'Electrical first fix' },
  { path: '/schedule', shows: 'Electrical first fix' },
  { path: '/schedule?view=list', shows: 'Soil report' },
  { path: '/budget', shows: 'Floor slab' },
  { path: '/settings', shows: 'demo@example.com' },
];

for (const { path, shows } of PAGES) {
  test(`${path} shows the demo house accessibly, light and dark`, async ({ page }) => {
    await page.goto(path);
    const content = page.getByRole('main');
    await expect(content.getByText(shows).first()).toBeVisible();
    await expectAccessible(page);

    await page.emulateMedia({ colorScheme: 'dark' });
    await expectAccessible(page);
  });
}
