import type { Page, PlaywrightWorkerArgs } from '@playwright/test';
import { expect, expectAccessible, test, visit } from '../harness';

/** Outside the page's context, which on the shared demo may only read. A refused request fails a test as a console error. */
async function signIn(page: Page, { request }: PlaywrightWorkerArgs['playwright'], url: string, email: string) {
  const api = await request.newContext({ baseURL: url });
  await expect(await api.post('/api/auth/login', { data: { email, password: 'a house of our own' } })).toBeOK();
  await page.context().addCookies((await api.storageState()).cookies);
  await api.dispose();
}

/** Each page, and a link to the panel of one of its records. */
const PAGES = [
  { path: '/', shows: 'Today' },
  { path: '/schedule?view=weeks', opens: /Electrical first fix/ },
  { path: '/schedule?view=list', opens: /Soil report/ },
  { path: '/schedule/milestones', opens: /First fix done/ },
  { path: '/schedule/purchases', opens: /Bathtub/ },
  { path: '/budget?dialog=cost', shows: 'All costs, with VAT' },
  { path: '/budget/invoices?dialog=invoice', opens: /Instalment/ },
  { path: '/budget/financing', opens: /Mortgage/ },
  { path: '/budget/grants', opens: /Heating grant/ },
  { path: '/site?dialog=entry', opens: /Damp patch under the roof window/ },
  { path: '/site/defects', opens: /Crack above the kitchen door/ },
  { path: '/contacts', opens: /Meridian Surveying/ },
  { path: '/settings/areas', shows: 'Kitchen' },
];

const CHANGES =
  /^(Add|New|Record|Edit|Change|Delete|Remove|Mark|Pay|Sign$|Attach|Take|Choose photos|Write|Accept|Reject|Select)/;

test('a viewer reads every page and is offered no change', { tag: '@once' }, async ({ page, playwright, server }) => {
  test.slow();
  await signIn(page, playwright, server.url, 'viewer@example.com');
  for (const { path, shows, opens } of PAGES) {
    await test.step(path, async () => {
      await visit(page, path);
      const content = page.getByRole('main');
      if (shows) await expect(content.getByText(shows).first()).toBeVisible();
      if (opens) {
        await content.getByRole('link', { name: opens }).first().click();
        await expect(page.getByRole('dialog').getByRole('button', { name: 'History' })).toBeVisible();
      }
      await expect(page.getByRole('dialog')).toHaveCount(opens ? 1 : 0);
      await expect(page.getByRole('textbox').or(page.getByRole('dialog').getByRole('combobox'))).toHaveCount(0);
      await expect(
        page.getByRole('button', { name: CHANGES }).or(page.getByRole('link', { name: CHANGES })),
      ).toHaveCount(0);
      await expect(page.locator('a[href^="tel:"], a[href^="mailto:"], input[type=file]')).toHaveCount(0);
    });
  }

  await visit(page, '/settings/account');
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeEditable();
  await expect(page.getByRole('link', { name: 'Trash' })).toHaveCount(0);
});

test('a contractor has one page, fit for a phone', { tag: '@once' }, async ({ page, playwright, server }) => {
  await signIn(page, playwright, server.url, 'contractor@example.com');
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('/budget/invoices');
  await expect(page).toHaveURL('/');
  await expect(page.getByRole('button', { name: /^Report as (started|finished)/ }).first()).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('main').getByRole('link').first().click();
  await expect(page.getByRole('dialog').getByText('When', { exact: true })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Close' }).click();

  await page.getByRole('link', { name: 'Settings' }).click();
  await expect(page.getByRole('link', { name: 'Appearance' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Project' })).toHaveCount(0);
});
