import { expect, expectAccessible, test } from '../harness';

test.use({ installation: 'empty', locale: 'en-GB' });

const PLAN = `<project version="3.3"><tasks>
  <task id="1" name="Walls" start="2020-03-02" duration="5"><depend id="2" type="2"/></task>
  <task id="2" name="Roof" start="2020-03-09" duration="3"/>
</tasks></project>`;

const invoices = (amount: string) =>
  `Firma;Rechnungsnummer;Datum;Betrag\nHolzbau Lindner;007;03/04/2026;${amount}\nHolzbau Lindner;008;05/06/2026;80,50`;

test('an old plan and a list of invoices come in through one screen', { tag: '@once' }, async ({ page }) => {
  const choose = (name: string, content: string) =>
    page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  const owner = { email: 'owner@example.com', displayName: 'Owner', password: 'a long enough one' };
  await page.request.post('/api/auth/setup', { data: owner });
  await page.request.post('/api/auth/login', { data: owner });
  await page.goto('/schedule');
  await page.getByRole('link', { name: 'Import from a file' }).click();

  await test.step('the plan is moved to a new start', async () => {
    await choose('house.gan', PLAN);
    await expect(page.getByText(/lie in the past/)).toBeVisible();
    await page.getByRole('textbox', { name: 'New start' }).fill('2100-03-01');
    await expect(page.getByRole('heading', { name: '2 tasks, finished on 10 March 2100' })).toBeVisible();
    await page.getByRole('button', { name: 'Import the schedule' }).click();
    await expect(page.getByText('2 tasks were imported')).toBeVisible();
  });

  await test.step('a faulty cell is named, a doubtful date asked about, and the answer outlasts the mending', async () => {
    await page.goto('/import');
    await choose('invoices.csv', invoices('ask Tom'));
    await expect(page.getByRole('row', { name: /007/ })).toContainText('“ask Tom” is not an amount');
    await page.getByRole('button', { name: '3 April 2026' }).click();
    await expect(page.getByRole('heading', { name: '1 thing to settle' })).toBeVisible();
    await expect(page.getByRole('button', { name: 'Import 2 rows' })).toBeDisabled();
    await expectAccessible(page);

    await choose('invoices.csv', invoices('1.200,00'));
    await expect(page.getByText('New firms: Holzbau Lindner')).toBeVisible();
    await page.getByRole('button', { name: 'Import 2 rows' }).click();
    await page.getByRole('link', { name: 'Open the invoices' }).click();
    await expect(page.getByRole('row', { name: /007/ })).toContainText('€1,200.00');
  });
});
