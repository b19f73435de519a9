import { expect, expectAccessible, test, visit } from '../harness';

/** Each page, with a text that shows only once the demo house has arrived on it. */
const PAGES = [
  { path: '/', shows: 'Today' },
  { path: '/forecast', shows: 'A day of delay costs' },
  { path: '/schedule?view=chart', shows: 'Electrical first fix' },
  { path: '/schedule?view=weeks', shows: 'Electrical first fix' },
  { path: '/schedule?view=month', shows: 'Electrical first fix' },
  { path: '/schedule?view=list', shows: 'Soil report' },
  { path: '/schedule/milestones', shows: 'First fix done' },
  { path: '/schedule/purchases', shows: 'Next delivery' },
  { path: '/budget', shows: 'All costs, with VAT' },
  { path: '/budget/invoices', shows: 'Instalment' },
  { path: '/budget/financing', shows: 'Mortgage' },
  { path: '/budget/grants', shows: 'Heating grant' },
  { path: '/site', shows: 'Damp patch under the roof window' },
  { path: '/site/photos', shows: /^\d+ photos$/ },
  { path: '/site/documents', shows: 'Soil report.pdf' },
  { path: '/site/defects', shows: 'Crack above the kitchen door' },
  { path: '/import', shows: 'Or paste cells' },
  { path: '/contacts', shows: 'Meridian Surveying' },
  { path: '/settings/project', shows: 'VAT rate' },
  { path: '/settings/calendar', shows: 'Good Friday' },
  { path: '/settings/areas', shows: 'Name of Kitchen' },
  { path: '/settings/trash', shows: 'The trash is empty' },
  { path: '/settings/people', shows: 'demo@example.com' },
  { path: '/settings/audit-log', shows: 'signed in.' },
  { path: '/settings/backups', shows: 'This server keeps no backups.' },
  { path: '/settings/security', shows: 'This device' },
  { path: '/settings/account', shows: 'demo@example.com' },
];

const partOf = (path: string) => /^\/(schedule|budget|site|settings)/.exec(path)?.[0] ?? 'other';

// Loading the program takes longer than checking a page, so each test walks several.
for (const part of ['/schedule', '/budget', '/site', '/settings', 'other']) {
  test(`the ${part} pages show the demo house accessibly`, async ({ page, isMobile }) => {
    // Between them, the two sizes show each page in both themes.
    await page.emulateMedia({ colorScheme: isMobile ? 'dark' : 'light' });
    for (const { path, shows } of PAGES.filter((each) => partOf(each.path) === part)) {
      await test.step(path, async () => {
        await visit(page, path);
        await expect(page.getByRole('main').getByText(shows).first()).toBeVisible();
        await expectAccessible(page);
      });
    }
  });
}

test('what needs attention unfolds, and the search leads to a record', async ({ page, isMobile }) => {
  await page.goto('/');
  const attention = page.getByRole('region', { name: 'Needs attention' });
  await attention.getByRole('button', { name: /^Show \d+ more$/ }).click();
  await expect(attention.getByRole('link', { name: /^The cash discount of/ })).toBeVisible();

  if (isMobile) await page.getByRole('button', { name: 'Search' }).click();
  else await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('meridian surv');
  await expect(page.getByRole('option', { selected: true })).toHaveText('Meridian Surveying Firm');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: /Meridian Surveying/ })).toBeVisible();
});
