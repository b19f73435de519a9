import type { Page } from '@playwright/test';
import { choose, expect, expectAccessible, goTo, pick, test } from '../harness';

test.use({ installation: 'empty' });

test('the first five minutes lead to a dated plan, a budget and a forecast', async ({ page }) => {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const field = (name: string) => page.getByRole('textbox', { name });
  await test.step('create the first account and sign in', () => setUp(page));

  await test.step('name the house, its region and its start', async () => {
    await expect(page.getByRole('combobox', { name: 'Country' })).toHaveValue('United Kingdom');
    await field('Project name').fill('Lime Avenue');
    await pick(page.getByRole('combobox', { name: 'Country' }), 'Germany');
    await field('Start date').fill('2038-03-01');
    await expectAccessible(page);
    await button('Continue').click();
  });

  await test.step('choose a template, with a reload and a double tap', async () => {
    await choose(page.getByRole('radio', { name: 'Bathroom' }));
    await field('Total cost').fill('20,000');
    await expectAccessible(page);
    await page.reload();
    await expect(field('Total cost')).toHaveValue('€20,000.00');
    await button('Use this template').dblclick();
    await expect(page.getByText('Your plan is expected to cost €20,000.')).toBeVisible();
  });

  await test.step('enter the funds', async () => {
    await field('Own money').fill('6,000');
    await field('Loan').fill('19,000');
    await button('Continue').click();
    await expect(page.getByText('The money lasts, with €5,000 to spare')).toBeVisible();
    // Work until 16 April and a week of drying. After Easter Monday, ten days of work, two of curing and the acceptance.
    await expect(page.getByText('The house will be finished on').locator('time')).toHaveAttribute(
      'datetime',
      '2038-05-13',
    );
    await expectAccessible(page);
  });

  await test.step('read the forecast, and what is left to do', async () => {
    await button('See the forecast').click();
    await expect(page).toHaveURL('/forecast');
    await expect(
      page.getByText(/^Four times in five you are in by .* 2038, and it costs no more than €2/),
    ).toBeVisible();
    await goTo(page, 'Overview');
    await expect(page.getByText('4 of 6 done')).toBeVisible();
    // The first four lines, 29 % of the total, fit into the own money.
    const funds = page.getByRole('region', { name: 'Use of funds' }).getByRole('listitem');
    await expect(funds).toHaveText([/Loan.*€14,200/, /Own money.*€5,800/]);
    await expectAccessible(page);
  });
});

test('a new owner plans and prices three steps, and a delay moves the finish @once', async ({ page }) => {
  await test.step('create the first account and sign in', () => setUp(page));

  await test.step('skip every step of the guide, so that every day counts', async () => {
    await page.getByRole('button', { name: 'Skip' }).click();
    await page.getByRole('button', { name: 'Begin with an empty plan' }).click();
    await page.getByRole('button', { name: 'Skip' }).click();
    await expect(page.getByText('0 of 6 done')).toBeVisible();
  });

  await test.step('enter the work', async () => {
    await page.getByRole('link', { name: 'List the work' }).click();
    await page.getByRole('link', { name: 'Add the first work item' }).click();
    await addWork(page, 'Foundation', 10);
    await addWork(page, 'Walls', 20);
    await addWork(page, 'Roof', 5);
    await expectFinishIn(page, 20);
    await expectAccessible(page);
  });

  await test.step('say what waits for what', async () => {
    await link(page, 'Foundation', 'Walls');
    await link(page, 'Walls', 'Roof');
    await expectFinishIn(page, 35);
  });

  await test.step('enter the funds and the costs', async () => {
    await goTo(page, 'Budget');
    await page.getByRole('button', { name: 'Add funds' }).click();
    const dialog = page.getByRole('dialog', { name: 'Add funds' });
    await dialog.getByRole('textbox', { name: 'Name' }).fill('Savings');
    await dialog.getByRole('textbox', { name: 'Amount' }).fill('100,000');
    await expectAccessible(page);
    await dialog.getByRole('button', { name: 'Add', exact: true }).click();
    await expect(page.getByText('You have €100,000 to build with')).toBeVisible();

    await addCost(page, 'Foundation', '30000');
    await addCost(page, 'Walls', '50000');
    await addCost(page, 'Roof', '15000');
    // Three guesses that sum to 95,000 may come to a fifth more: 114,000.
    await expect(page.getByText('you would be €14,000 short')).toBeVisible();
    await expectAccessible(page);
  });

  await test.step('lengthen the first step', async () => {
    await goTo(page, 'Schedule');
    await choose(page.getByRole('radio', { name: 'List' }));
    const panel = await open(page, 'Foundation');
    await panel.getByRole('textbox', { name: 'Duration in days' }).fill('14');
    await page.keyboard.press('Enter');
    await expectAccessible(page);
    await close(page);
    await expectFinishIn(page, 39);
  });

  await test.step('read both answers on the overview', async () => {
    await goTo(page, 'Overview');
    await expectFinishIn(page, 39);
    await expect(page.getByText('The money should last, with €5,000 to spare')).toBeVisible();
    await expectAccessible(page);
  });
});

async function setUp(page: Page) {
  await page.goto('/');
  await page.getByLabel('Your name').fill('Owner');
  await page.getByLabel('Email address').fill('owner@example.com');
  await page.getByLabel('Password', { exact: true }).fill('correct horse battery');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Create account' }).click();
}

async function addWork(page: Page, title: string, days: number) {
  const row = page.getByRole('form', { name: 'New work item' });
  await row.getByRole('textbox', { name: 'New work item' }).fill(title);
  await row.getByRole('textbox', { name: 'Duration in days' }).fill(String(days));
  await page.keyboard.press('Enter');
  await expect(page.getByText(`“${title}” was added.`)).toBeVisible();
}

/** A row's link reads "Open …" on a desk, and is the whole row on a phone. */
async function open(page: Page, title: string) {
  await page.getByRole('link', { name: new RegExp(`^(Open )?${title}`) }).click();
  return page.getByRole('dialog', { name: title });
}

async function close(page: Page) {
  await page.getByRole('dialog').getByRole('button', { name: 'Close', exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

async function link(page: Page, before: string, after: string) {
  const panel = await open(page, after);
  await pick(panel.getByRole('combobox', { name: 'Add work that comes before' }), before);
  await expect(panel.getByRole('link', { name: before })).toBeVisible();
  await close(page);
}

async function addCost(page: Page, title: string, amount: string) {
  await page.getByRole('button', { name: 'Add cost' }).first().click();
  const dialog = page.getByRole('dialog', { name: 'Add cost' });
  await pick(dialog.getByRole('combobox', { name: 'Work item' }), title);
  await dialog.getByRole('textbox', { name: 'Amount' }).fill(amount);
  await dialog.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(dialog).toBeHidden();
}

async function expectFinishIn(page: Page, days: number) {
  const finish = new Date(Date.now() + days * 86_400_000).toLocaleDateString('sv', {
    timeZone: process.env.JOURNEY_ZONE,
  });
  await expect(page.getByText('The house will be finished on').locator('time')).toHaveAttribute('datetime', finish);
}
