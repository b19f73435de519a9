import type { Locator, Page } from '@playwright/test';
import { choose, expect, expectAccessible, pick, test } from '../harness';

test.use({ installation: 'empty', locale: 'de-DE' });

/** German puts a no-break space before the sign. */
const euros = (amount: string) => `${amount}\u00a0€`;
const field = (within: Locator, name: string) => within.getByRole('textbox', { name, exact: true });
const rowOf = (page: Page, text: string) => page.getByRole('row').filter({ hasText: text });

test(
  'a shell goes from estimate to quote, two instalments, retention and final payment',
  { tag: '@once' },
  async ({ page }) => {
    const expectCost = await setUp(page);
    const concerns = page.getByRole('group', { name: 'Anzeigen' });
    await page.goto('/budget/invoices');
    await expect(page.getByText('Noch keine Rechnungen')).toBeVisible();

    await test.step('the quotation replaces the estimate', async () => {
      await expectCost({ costState: 'estimated', expectedCost: 110_000 });
      const form = await enter(page, 'AN-7', '119.000', 'Angebot');
      await expect(field(form, 'Betrag für Rohbau')).toHaveValue(euros('119.000,00'));
      await save(form);
      await expectCost({ costState: 'quoted', expectedCost: 119_000, actualCost: 0 });
    });

    await test.step('5 % of the first instalment are retained, and the rest is paid in one tap', async () => {
      const form = await enter(page, 'AR-1', '35.700');
      await expect(form.getByRole('radio', { name: 'Nein, ein Abschlag' })).toBeChecked();
      await form.getByRole('button', { name: /^Zahlungsziel/ }).click();
      await field(form, 'Einbehalt').fill('5');
      await expect(form).toContainText('Das sind 1.785,00 €.');
      await save(form);
      await page.getByRole('button', { name: /^33\.915,00\s€ als heute/ }).click();
      await expect(rowOf(page, 'AR-1')).toContainText('Einbehalt offen');
      await expectCost({ costState: 'in_progress', expectedCost: 119_000, actualCost: 35_700, actualCostPaid: 33_915 });
    });

    await test.step('the second states a running total, and is paid with a discount', async () => {
      const form = await enter(page, 'AR-2', '59.500');
      await choose(form.getByRole('checkbox', { name: /kumuliert/ }));
      await form.getByRole('button', { name: /^Zahlungsziel/ }).click();
      await field(form, 'Einbehalt').fill('5');
      await field(form, 'Skonto').fill('2');
      await field(form, 'Skonto bis').fill(await field(form, 'Datum').inputValue());
      await page.reload();
      await expect(form.getByRole('group', { name: 'Frühere Abschläge' })).toContainText(
        /-35\.700,00\s€.*23\.800,00\s€/,
      );
      await expectAccessible(page);
      await save(form);

      // 23,800 less 1,190 retained are 22,610, and 2 % of that are 452.20.
      const payment = await recordPayment(page, 'AR-2');
      await expect(field(payment, 'Betrag')).toHaveValue(euros('22.157,80'));
      await expect(field(payment, 'Abgezogenes Skonto')).toHaveValue(euros('452,20'));
      await expectAccessible(page);
      await save(payment);
      await expect(page.getByText(/^Sie behalten 1\.190,00\s€ ein/)).toBeVisible();
      await expectAccessible(page);
      await expectCost({ expectedCost: 119_000, actualCost: 59_047.8, actualCostPaid: 56_072.8 });
    });

    await test.step('the last invoice passes the quote and settles the cost', async () => {
      const form = await enter(page, 'SR-3', '121.000');
      await choose(form.getByRole('checkbox', { name: /kumuliert/ }));
      await expect(field(form, 'Betrag für Rohbau')).toHaveValue(euros('61.500,00'));
      await expect(form).toContainText('2.000,00 € mehr als die angebotenen 119.000,00 €');
      await expect(form.getByRole('radio', { name: 'Ja, die letzte' })).toBeChecked();
      await save(form);
      await expect(concerns.getByRole('button', { name: /^Offen/ })).toContainText('64.475,00 €');
      await page.getByRole('button', { name: /^61\.500,00\s€ als heute/ }).click();
      await expect(rowOf(page, 'SR-3')).toContainText('Bezahlt');
      await expectCost({ costState: 'settled', expectedCost: 120_547.8, actualCostPaid: 117_572.8 });
    });

    await test.step('the retention is released', async () => {
      await concerns.getByRole('button', { name: /^Einbehalten/ }).click();
      await expect(page).toHaveURL(/concern=retained/);
      await expect(page.getByRole('row').last()).toContainText(/59\.500,00\s€2\.975,00\s€/);
      for (const [number, amount] of [
        ['AR-1', '1.785,00'],
        ['AR-2', '1.190,00'],
      ] as const) {
        const payment = await recordPayment(page, number);
        await expect(field(payment, 'Betrag')).toHaveValue(euros(amount));
        await save(payment);
      }
      await expect(page.getByText('Alle Rechnungen sind bezahlt')).toBeVisible();
      await expectCost({ expectedCost: 120_547.8, actualCostPaid: 120_547.8 });
    });
  },
);

/** Signs in to a house with one piece of work, estimated at 110,000. Answers a check of what the budget says of it. */
async function setUp({ request }: Page) {
  async function post<T>(path: string, data: object) {
    const response = await request.post(`/api/${path}`, { data });
    await expect(response).toBeOK();
    return (await response.json()) as T;
  }
  const login = { email: 'owner@example.com', password: 'correct horse battery' };
  await post('auth/setup', { ...login, displayName: 'Owner' });
  await post('auth/login', login);
  const { vendor } = await post<{ vendor: { id: string } }>('vendors', { name: 'Musterbau' });
  const item = await post<{ id: string }>('work-items', { title: 'Rohbau', assignedVendorId: vendor.id });
  const { budgetSource } = await post<{ budgetSource: { id: string } }>('budget-sources', {
    name: 'Darlehen',
    sourceType: 'bank_loan',
    totalAmount: 150_000,
  });
  await post(`work-items/${item.id}/budgets`, {
    plannedAmount: 110_000,
    includesVat: true,
    budgetSourceId: budgetSource.id,
  });

  return async (figures: Record<string, unknown>) =>
    expect(await (await request.get(`/api/work-items/${item.id}/budgets`)).json()).toMatchObject({
      budgets: [figures],
    });
}

async function enter(page: Page, number: string, amount: string, type = 'Rechnung') {
  await page.getByRole('button', { name: 'Rechnung erfassen' }).click();
  const form = page.getByRole('dialog', { name: /erfassen$/ });
  await choose(form.getByRole('radio', { name: type }));
  await pick(form.getByRole('combobox', { name: 'Firma' }), 'Musterbau');
  await field(form, 'Nummer').fill(number);
  await field(form, 'Betrag brutto').fill(amount);
  return form;
}

async function recordPayment(page: Page, number: string) {
  await page.getByRole('table').getByRole('link', { name: number }).click();
  await page.getByRole('dialog', { name: number }).getByRole('button', { name: 'Zahlung eintragen' }).click();
  return page.getByRole('dialog', { name: 'Zahlung eintragen' });
}

async function save(dialog: Locator) {
  await dialog.getByRole('button', { name: 'Speichern' }).click();
  await expect(dialog).toBeHidden();
}
